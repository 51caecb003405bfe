namespace NonparamPS.Engine;

/// <summary>
/// A verdict from one-sided Mann–Whitney tests at both ends of a margin: beyond either end is a difference, inside both is
/// equivalence (Schuirmann 1987). The p-value still has to be adjusted across the rows of its table.
/// </summary>
internal static class Comparison
{
    /// <summary>How many observations of each sample to keep in order, to look for serial dependence.</summary>
    public const int OpeningLength = 10_000;

    public static ComparisonResult Compare(Tally sample, Tally reference, Margin margin, TestOptions options)
    {
        Reporting.RequirePair(sample, reference, "a comparison");
        var delta = margin.For(reference);
        PValue At(double shift, Alternative alternative) =>
            MannWhitney.PValueAt(sample, reference, shift, options with { Alternative = alternative });
        var p =
            delta == 0
                ? At(0, Alternative.TwoSided)
                : new[] { At(delta, Alternative.Greater), At(-delta, Alternative.Less) }.OrderBy(tail => tail.Log).First().Doubled();
        var (sums, model) = MannWhitney.Rank(sample, reference, 0, TieMethod.Midrank, 0, 0.5);
        var interval = PairInterval.Shift(sample, reference, options);
        var pairs = (double)sample.N * reference.N;
        var median = reference.Median;
        var result = new ComparisonResult
        {
            Test = "MannWhitney",
            Statistic = sums.Wins,
            RankSum = sums.Wins + sums.LeastSum,
            Superiority = sums.Wins / pairs,
            EffectSize = SignTest.Balance(sums.Wins, pairs),
            ZScore = model.ZScore,
            Median = sample.Median,
            ReferenceMedian = median,
            ChangePercent = median == 0 ? null : 100 * interval.Estimate / Math.Abs(median),
            Margin = delta,
            Direction = p.Tail == Tail.Upper ? Verdict.Higher : Verdict.Lower,
            IsWithinMargin =
                delta > 0 && At(delta, Alternative.Less).Value <= options.Alpha && At(-delta, Alternative.Greater).Value <= options.Alpha,
        };
        return result
            .AboutPair(sample, reference)
            .With(interval)
            .Decide(p, options, result.Finding)
            .Warn(Clustering(sample, reference));
    }

    /// <summary>A warning if either sample, in the order it came, has far fewer runs than chance gives.</summary>
    private static string? Clustering(Tally sample, Tally reference)
    {
        var name =
            Clusters(sample) ? sample.Origin.Name()
            : Clusters(reference) ? reference.ReferenceName()
            : null;
        return name is null
            ? null
            : $"Neighbouring values of {name} are alike, so the p-value is optimistic. "
                + "Unless the rows were merely sorted, compare one summary per run or per minute instead.";
    }

    private static bool Clusters(Tally sample)
    {
        if (sample.Opening is not { Length: > 1 } values)
        {
            return false;
        }

        // Ties at the median go to the smaller side, so that counts that are mostly zero still split in two.
        var opening = Tally.Of(values);
        var median = opening.Median;
        var tiesGoUp = opening.CountBelow(median) > opening.N - opening.CountAtMost(median);
        var (sizes, runs, _) = RunsTest.Count(
            Array.ConvertAll(values, value => value > median || (tiesGoUp && value == median) ? 1 : 0),
            2
        );
        return !sizes.Contains(0)
            && new RunsLaw(sizes[0], sizes[1]) is var law
            && runs <= 0.9 * law.Mean
            && PValue.IsAtMost(law.LogLower(runs), 0.001);
    }
}
