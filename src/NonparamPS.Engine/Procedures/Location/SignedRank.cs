namespace NonparamPS.Engine;

/// <summary>Wilcoxon (1945): the sum of the ranks of the positive differences among the sizes of all. Pratt (1959) ranks the zeros too.</summary>
internal static class SignedRank
{
    public static LocationResult Test(Tally sample, double median, SignedRankZeroMethod zeroMethod, TieMethod tieMethod, TestOptions options)
    {
        sample.Require(1, "the signed rank test");
        var sizes = Magnitudes(sample, median);
        var zeros = sample.N - sizes.N;
        var blocks = sizes.Resolve(tieMethod, options.Seed);
        if (blocks.N == 0 && sizes.N > 0)
        {
            throw AnalysisException.TooFew("Every difference is tied with another, so -TieMethod Omit leaves nothing to test. Use the default -TieMethod.");
        }

        var zerosRanked = zeroMethod == SignedRankZeroMethod.Pratt && (tieMethod != TieMethod.Omit || zeros == 1);
        var model = RankSums.Of(blocks).Signed(zerosRanked ? zeros : 0, tieMethod == TieMethod.Conservative, () => blocks);
        var p = blocks.N == 0 ? PValue.One(options, SignTest.AllZero) : PValue.From(model, options);
        var statistic = model.Observed.Deciding(options.Alternative, Math.Floor(model.Mean));
        var subject = sample.Origin.Paired ? "the typical difference" : "the typical value";
        return new LocationResult { Test = "SignedRank", Statistic = statistic, EffectSize = SignTest.Balance(statistic, 2 * model.Mean), NullValue = median }
            .About(new(PlotKind.Ecdf, sample) { Mark = ("median under test", median) })
            .With(PairInterval.Centre(sample, options))
            .Decide(p, options, Finding.Against(options.Alternative, p.Tail == Tail.Upper, subject, Words.Given(median, sample.Origin.Unit)));
    }

    /// <summary>The blocks of equal distance from the median, those above it marked, found by walking outward on both sides.</summary>
    public static TieBlocks Magnitudes(Tally sample, double median)
    {
        var (values, down) = (sample.Values, sample.IndexOf(median) - 1);
        var up = down + 1 < values.Length && values[down + 1] == median ? down + 2 : down + 1;
        var most = down + 1 + values.Length - up;
        var (sizes, marked, count) = (new long[most], new long[most], 0);
        for (; down >= 0 || up < values.Length; count++)
        {
            var lead = down < 0 ? -1 : up == values.Length ? 1 : median == 0 ? values[up] + values[down] : Decimals.CompareSums(values[up], values[down], median, median);
            int above = lead <= 0 ? 1 : 0, below = lead >= 0 ? 1 : 0;
            marked[count] = sample.Below(up + above) - sample.Below(up);
            sizes[count] = marked[count] + sample.Below(down + 1) - sample.Below(down + 1 - below);
            (up, down) = (up + above, down - below);
        }

        Array.Resize(ref sizes, count);
        Array.Resize(ref marked, count);
        return new(sizes, marked);
    }
}
