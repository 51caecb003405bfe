namespace NonparamPS.Engine;

/// <summary>Wald and Wolfowitz (1940): two samples from different distributions form few runs when sorted together.</summary>
internal static class WaldWolfowitz
{
    public static WaldWolfowitzResult Test(Tally sample, Tally reference, TieMethod tieMethod, TestOptions options)
    {
        Reporting.RequirePair(sample, reference, "the Wald-Wolfowitz test");
        var all = TieBlocks.Pool(sample, reference);
        var (fewest, most) = (ExtremeRuns(all, -1), ExtremeRuns(all, 1));
        var blocks = tieMethod == TieMethod.Omit ? MannWhitney.Resolve(sample, reference, 0, tieMethod, 0) : all;
        var runs = tieMethod == TieMethod.Random ? RandomRuns(all, Sampling.Source(options.Seed, Sampling.TieStream)) : ExtremeRuns(blocks, 1);
        var model = CountModel.Runs(blocks.MarkedCount, blocks.N - blocks.MarkedCount, runs);
        var p = MannWhitney.Decide(sample, reference, 0, model, options with { Alternative = Alternative.Less });
        var masked =
            tieMethod == TieMethod.Conservative && all.Sizes.Length > 1 && most - fewest > 4 * model.Deviation && p.Value > options.Alpha;
        return new WaldWolfowitzResult
        {
            Test = "WaldWolfowitz",
            Statistic = runs,
            MinimumRuns = fewest,
            MaximumRuns = most,
        }
            .AboutPair(sample, reference)
            .Decide(
                p,
                options,
                Finding.Of($"{sample.Origin.Name()} and {reference.ReferenceName()} have different distributions"),
                directed: false
            )
            .Warn(
                masked
                    ? "Ties leave the number of runs wide open, so this test can miss even a large difference. Test-Kolmogorov copes with ties."
                    : null
            );
    }

    /// <summary>The most (sign 1) or fewest (sign −1) runs over all orders of the ties, keeping the best for each kind that can come last.</summary>
    private static long ExtremeRuns(TieBlocks blocks, int sign)
    {
        const long Impossible = long.MinValue / 4;
        long Within(long starting, long other, bool endsSame) =>
            starting == 0 || (other == 0 && !endsSame) || (other > 0 && endsSame && starting < 2)
                ? Impossible
                : sign
                    * (
                        other == 0 ? 1
                        : sign < 0 ? (endsSame ? 3 : 2)
                        : endsSame ? (2 * Math.Min(starting - 1, other)) + 1
                        : 2 * Math.Min(starting, other)
                    );
        long endsMarked = 0,
            endsOther = 0;
        for (var j = 0; j < blocks.Sizes.Length; j++)
        {
            var marked = blocks.Marked[j];
            var other = blocks.Sizes[j] - blocks.Marked[j];
            var joined = j == 0 ? 0 : sign;
            var startsMarked = Math.Max(endsMarked - joined, endsOther);
            var startsOther = Math.Max(endsOther - joined, endsMarked);
            endsMarked = Math.Max(startsMarked + Within(marked, other, true), startsOther + Within(other, marked, false));
            endsOther = Math.Max(startsOther + Within(other, marked, true), startsMarked + Within(marked, other, false));
        }

        return sign * Math.Max(endsMarked, endsOther);
    }

    private static long RandomRuns(TieBlocks blocks, Random random)
    {
        var (runs, last) = (0L, (bool?)null);
        for (var j = 0; j < blocks.Sizes.Length; j++)
        {
            var (marked, other) = (blocks.Marked[j], blocks.Sizes[j] - blocks.Marked[j]);
            var block =
                marked == 0 || other == 0 ? (Runs: 1, Starts: other == 0, Finishes: other == 0) : new RunsLaw(marked, other).Draw(random);
            runs = runs + block.Runs - (last == block.Starts ? 1 : 0);
            last = block.Finishes;
        }

        return runs;
    }
}
