namespace NonparamPS.Engine;

/// <summary>Brown and Mood (1951): whether the levels differ in how many of their values lie below the pooled median.</summary>
internal static class MedianTest
{
    private const string AllOnOneSide = "Ties at the pooled median leave nothing to compare, so the p-value is 1. Try another -AtMedian.";

    /// <summary>The first level is the baseline.</summary>
    public static MedianResult Test(IReadOnlyList<Tally> given, AtMedian atMedian, TestOptions options)
    {
        var levels = Reporting.RequireLevels(given, "the median test");
        var isPair = levels.Count == 2;
        if (!isPair && options.Alternative != Alternative.TwoSided)
        {
            throw AnalysisException.InvalidParameter(
                $"-Alternative needs exactly two levels, and there are {Words.Count(levels.Count)}. Leave it out."
            );
        }

        var pooled = Tally.Merge(levels);
        var (sizes, below) = Count(levels, pooled, atMedian);
        var table = sizes.Length > 1 && below.Sum() > 0 && below.Sum() < sizes.Sum() ? new MedianTableModel(sizes, below) : null;
        var p =
            table is null ? PValue.One(options, pooled.Distinct == 1 ? Reporting.AllEqual : AllOnOneSide)
            : isPair ? OfPair(table, sizes, below, options)
            : PValue.From(table, options.UpperTail);
        var result = new MedianResult
        {
            Test = "Median",
            Statistic = table?.Observed ?? 0,
            DegreesOfFreedom = table?.DegreesOfFreedom ?? levels.Count - 1,
            PooledMedian = pooled.Median,
        }.Warn(Reporting.EmptyLevels(given));
        if (!isPair)
        {
            return result.AboutLevels(given).Decide(p, options, Finding.Of("the levels have different medians"), directed: false);
        }

        var (reference, sample) = (levels[0], levels[1]);
        var up = table is not null && Products.Difference(below[1], sizes[0], below[0], sizes[1]) < 0;
        var finding = Finding.Against(
            options.Alternative,
            up,
            $"the median of {sample.Origin.Name()}",
            $"that of {reference.ReferenceName()}"
        );
        return result.AboutPair(sample, reference).Decide(p, options, finding);
    }

    /// <summary>Comparing with the two middle observations rather than with their mean keeps rounding out of it.</summary>
    private static (long[] Sizes, long[] Below) Count(IReadOnlyList<Tally> levels, Tally pooled, AtMedian atMedian)
    {
        var (low, high) = (pooled.AtRank((pooled.N + 1) / 2), pooled.AtRank((pooled.N / 2) + 1));
        var (sizes, below) = (new List<long>(), new List<long>());
        foreach (var level in levels)
        {
            var equal = level.CountAtMost(low) - level.CountBelow(high);
            var size = level.N - (atMedian == AtMedian.Omit ? equal : 0);
            if (size > 0)
            {
                sizes.Add(size);
                below.Add(level.CountBelow(high) + (atMedian == AtMedian.Below ? equal : 0));
            }
        }

        return ([.. sizes], [.. below]);
    }

    private static PValue OfPair(MedianTableModel table, long[] sizes, long[] below, TestOptions options)
    {
        if (options is { Method: Method.Asymptotic, Alternative: Alternative.TwoSided })
        {
            return PValue.From(table, options.UpperTail);
        }

        var above = CountModel.Hypergeometric(
            "Observations above the pooled median",
            sizes.Sum() - below.Sum(),
            below.Sum(),
            sizes[1],
            sizes[1] - below[1]
        );
        return PValue.From(above, options);
    }
}
