namespace NonparamPS.Engine;

/// <summary>Brown and Mood (1951): whether the levels differ in how many of their values lie below the pooled median.</summary>
internal static class MedianTest
{
    /// <summary>The first level is the baseline.</summary>
    public static MedianResult Test(IReadOnlyList<Tally> given, AtMedian atMedian, TestOptions options)
    {
        var levels = Reporting.RequireLevels(given, "the median test");
        var isPair = levels.Count == 2;
        if (!isPair && options.Alternative != Alternative.TwoSided)
        {
            throw AnalysisException.InvalidParameter($"-Alternative needs exactly two levels, and there are {Words.Count(levels.Count)}. Leave it out.");
        }

        // Comparing with the two middle observations rather than their mean keeps rounding out of it.
        var pooled = Tally.Merge(levels);
        var (low, high) = (pooled.AtRank((pooled.N + 1) / 2), pooled.AtRank((pooled.N / 2) + 1));
        var counts = levels.Select(level => (Below: level.CountBelow(high), At: level.CountAtMost(low) - level.CountBelow(high), level.N))
            .Select(c => (Below: c.Below + (atMedian == AtMedian.Below ? c.At : 0), Size: c.N - (atMedian == AtMedian.Omit ? c.At : 0)))
            .Where(c => c.Size > 0).ToList();
        long[] sizes = [.. counts.Select(c => c.Size)], below = [.. counts.Select(c => c.Below)];
        var table = sizes.Length > 1 && below.Sum() > 0 && below.Sum() < sizes.Sum() ? new MedianTableModel(sizes, below) : null;
        var p = table is null ? PValue.One(options, pooled.Distinct == 1 ? Reporting.AllEqual : "Ties at the pooled median leave nothing to compare, so the p-value is 1. Try another -AtMedian.")
            : !isPair || (options.Method == Method.Asymptotic && options.Alternative == Alternative.TwoSided) ? PValue.From(table, options.UpperTail)
            : PValue.From(CountModel.Hypergeometric("Observations above the pooled median", sizes.Sum() - below.Sum(), below.Sum(), sizes[1], sizes[1] - below[1]), options);
        var result = new MedianResult { Test = "Median", Statistic = table?.Observed ?? 0, DegreesOfFreedom = table?.DegreesOfFreedom ?? levels.Count - 1, PooledMedian = pooled.Median };
        var up = table is not null && (double)below[1] * sizes[0] < (double)below[0] * sizes[1];
        return (isPair ? result.AboutPair(levels[1], levels[0], PlotKind.Box) : result.AboutLevels(given))
            .Decide(p, options, isPair ? Finding.Against(options.Alternative, up, $"the median of {levels[1].Origin.Name()}", $"that of {levels[0].ReferenceName()}") : Finding.Of("the levels have different medians"), isPair)
            .Warn(Reporting.EmptyLevels(given));
    }
}
