namespace NonparamPS.Engine;

/// <summary>Terpstra (1952) and Jonckheere (1954): whether the values rise or fall along levels that have an order.</summary>
internal static class Jonckheere
{
    public static LevelsResult Test(IReadOnlyList<Tally> given, TestOptions options)
    {
        var levels = Reporting.RequireLevels(given, LevelsWording.Jonckheere);
        var (pooled, wins) = Pool(levels, 0, levels.Count);
        var margins = new Margins([.. levels.Select(level => level.N)], pooled.Counts());
        var balance = (2 * wins / TieCounts.Of(margins.Rows).UntiedPairs) - 1;
        var p = pooled.Distinct == 1 ? PValue.One(options, Reporting.AllEqual) : PValue.From(ConcordanceModel.Jonckheere(margins, wins), options);
        return new LevelsResult
        {
            Test = "Jonckheere",
            Statistic = wins,
            EffectSize = balance,
        }
            .AboutLevels(given)
            .Decide(p, options, LevelsWording.Ordered(options.Alternative, balance > 0, levels))
            .Warn(Reporting.EmptyLevels(given));
    }

    /// <summary>A range of the levels pooled, and the sum of Mann and Whitney's U for each later one over each earlier.</summary>
    private static (Tally Pooled, double Wins) Pool(IReadOnlyList<Tally> levels, int start, int end)
    {
        if (end - start == 1)
        {
            return (levels[start], 0);
        }

        var middle = (start + end) / 2;
        var earlier = Pool(levels, start, middle);
        var later = Pool(levels, middle, end);
        var across = RankSums.Of(later.Pooled, earlier.Pooled, 0).Wins;
        return (Tally.Merge(earlier.Pooled, later.Pooled), earlier.Wins + later.Wins + across);
    }
}
