namespace NonparamPS.Engine;

/// <summary>
/// A verdict from one-sided tests at both ends of a margin: beyond either end is a difference, inside both is equivalence
/// (Schuirmann 1987). The rows of a table are first tested one by one, then settled together.
/// </summary>
internal static class Comparison
{
    /// <summary>The shift of a sample, on its own.</summary>
    public static ComparisonResult Compare(Tally sample, Tally reference, Margin margin, TestOptions options) =>
        Compare(sample, reference, new(margin, options));

    public static ComparisonResult Compare(Tally sample, Tally reference, ComparisonPlan plan) =>
        Settle(Row(sample, reference, plan), 1, Adjustment.None);

    /// <summary>One row, to be passed to <see cref="Table"/>.</summary>
    public static ComparisonResult Row(Tally sample, Tally reference, ComparisonPlan plan)
    {
        Reporting.RequirePair(sample, reference, "a comparison");
        var contrast = plan.Contrast(sample, reference);
        var p = contrast.Margin == 0 ? contrast.At(0, Alternative.TwoSided) : BeyondEitherEnd(contrast);
        bool IsShortOf(Verdict end) => contrast.ShortOf(end).Value <= plan.Options.Alpha;
        var result = new ComparisonResult(contrast, sample, reference)
        {
            Test = contrast.Test,
            Effect = contrast.Effect.Sample,
            ReferenceEffect = contrast.Effect.Reference,
            Direction = p.Tail == Tail.Upper ? Verdict.Higher : Verdict.Lower,
            IsWithinMargin = contrast.Margin > 0 && IsShortOf(Verdict.Higher) && IsShortOf(Verdict.Lower),
        }.AboutPair(contrast.Sample, contrast.Reference);
        contrast.Describe(result);
        return result.With(contrast.Interval).Decide(p, plan.Options, result.Finding).Warn(contrast.Warning);
    }

    /// <summary>Copies of the rows, adjusted together, each with what stands in the way of its verdict.</summary>
    public static IReadOnlyList<ComparisonResult> Table(IReadOnlyList<ComparisonResult> rows, Adjustment adjustment) =>
        [.. Multiplicity.Adjust(rows, adjustment).Select(row => Settle((ComparisonResult)row, rows.Count, adjustment))];

    /// <summary>Why one of so many one-sided tests could not reject at alpha once they are adjusted; null if it could.</summary>
    public static Shortfall? Lacks(Contrast contrast, double alpha, int tests, Adjustment adjustment)
    {
        var adjusted = contrast.Lacks(Breach.Reachable(alpha, tests, adjustment));
        return adjusted is not null && contrast.Lacks(alpha) is null ? adjusted with { Adjusted = tests } : adjusted;
    }

    private static PValue BeyondEitherEnd(Contrast contrast)
    {
        var higher = contrast.Beyond(Verdict.Higher);
        var lower = contrast.Beyond(Verdict.Lower);
        return (lower.Log < higher.Log ? lower : higher).Doubled();
    }

    private static ComparisonResult Settle(ComparisonResult row, int rows, Adjustment adjustment)
    {
        Work.Checkpoint();
        var shortfall = Lacks(row.Contrast, row.Alpha / 2, rows, adjustment);
        if (shortfall?.Lack == Lack.ValuesInParts)
        {
            row.IsWithinMargin = false;
            row.Shortfall = shortfall;
        }

        if (!row.Significant)
        {
            row.Shortfall = row.IsWithinMargin ? null : shortfall;
            row.TailChange = TailGuard.Find(row.Values, row.ReferenceValues, row.Contrast, Verdict.Higher, Verdict.Lower);
        }

        return row.Warn(ComparisonWording.Warning(row));
    }
}
