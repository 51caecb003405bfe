namespace NonparamPS.Engine;

/// <summary>
/// Fails when a sample is shown to be worse than its reference by more than a margin; or, when strict, unless it is shown not
/// to be. The first adjusts for the number of comparisons. The second need not, since every one of them has to pass.
/// </summary>
internal sealed record RegressionGate(Margin Margin, bool HigherIsBetter, bool Strict, Adjustment Adjustment, TestOptions Options)
{
    public IEnumerable<Breach> Check(IReadOnlyList<(Tally Sample, Tally Reference)> pairs)
    {
        var options = Options with { Alternative = HigherIsBetter == Strict ? Alternative.Greater : Alternative.Less };
        var adjustment = Strict ? Adjustment.None : Adjustment;
        var reachable = Breach.Reachable(options.Alpha, pairs.Count, adjustment);
        var tests = pairs.Select(pair => IsEmpty(pair) ? null : Test(pair.Sample, pair.Reference, options)).ToList();
        var adjusted = Multiplicity.Adjust([.. tests.Select(p => p?.Value ?? 1)], adjustment);
        for (var i = 0; i < pairs.Count; i++)
        {
            var (sample, reference) = pairs[i];
            var tooFew = !PValue.IsAtMost(-BinomialLaw.LogChoose(sample.N + reference.N, sample.N), reachable);
            if (tooFew || (adjusted[i] <= options.Alpha) != Strict)
            {
                yield return new(
                    sample.Origin.Group,
                    Expectation(sample, reference),
                    Found(pairs[i], tooFew ? reachable : null, tests[i]?.Quote(adjusted[i]))
                );
            }
        }
    }

    private static bool IsEmpty((Tally Sample, Tally Reference) pair) => pair.Sample.N == 0 || pair.Reference.N == 0;

    private PValue Test(Tally sample, Tally reference, TestOptions options) =>
        MannWhitney.PValueAt(sample, reference, (HigherIsBetter ? -1 : 1) * Margin.For(reference), options);

    private string Expectation(Tally sample, Tally reference)
    {
        var margin =
            Margin.Size == 0
                ? ""
                : $" by more than {(Margin.IsPercent ? Words.Given(Margin.Size) + "%" : Words.Given(Margin.Size, sample.Origin.Unit))}";
        return $"{sample.Origin.Name()} {(Strict ? "to be shown " : "")}not to be {(HigherIsBetter ? "lower" : "higher")} than {reference.ReferenceName()}{margin}";
    }

    private string Found((Tally Sample, Tally Reference) pair, double? unreachable, string? p)
    {
        var (sample, reference) = pair;
        var size = $"{Words.Count(sample.N)} against {Words.Count(reference.N)}";
        var figures = IsEmpty(pair)
            ? $"N = {size}"
            : $"the shift is {Breach.Figures(PairInterval.Shift(sample, reference, Options), sample.Origin.Unit, size)}";
        return unreachable is { } alpha
            ? $"there are too few observations: no regression could {(Strict ? "be ruled out" : "possibly be detected")} without at least {Words.Count(PairInterval.LeastTwoSamples(alpha))} in each sample; {figures}"
            : $"{(Strict ? "the data do not show that" : "it is")}: {figures}, {p}";
    }
}
