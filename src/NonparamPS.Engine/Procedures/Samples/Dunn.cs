namespace NonparamPS.Engine;

/// <summary>Dunn (1964): each pair of levels compared by their mean ranks among all levels.</summary>
internal static class Dunn
{
    private const int MostPairs = 1_000_000;

    /// <summary>With a baseline, which is then the first level, only the pairs that include it.</summary>
    public static IReadOnlyList<TestResult> Test(IReadOnlyList<Tally> given, bool hasBaseline, Adjustment adjustment, TestOptions options)
    {
        PValue.RequireMethod(options.Method, SamplesWording.DunnTest, Method.Asymptotic);
        var levels = Reporting.RequireLevels(given, SamplesWording.DunnTest);
        given[0].Require(hasBaseline ? 1 : 0, SamplesWording.DunnTest);
        if (!hasBaseline && levels.Count * (levels.Count - 1.0) / 2 > MostPairs)
        {
            throw SamplesWording.TooManyPairs(levels.Count, MostPairs);
        }

        var (sizes, pooled, excess) = PooledRanks.Of(levels);
        var variance = KruskalWallisModel.Scale(pooled);
        var centre = (pooled.N + 1) / 2.0;
        var empty = Reporting.EmptyLevels(given);
        TestResult Pair(int i, int j)
        {
            Work.Checkpoint();
            var (mine, theirs) = (excess[i] / sizes[i], excess[j] / sizes[j]);
            var model = new MeanRankModel(mine - theirs, variance * ((1.0 / sizes[i]) + (1.0 / sizes[j])));
            var p = PValue.From(model, options);
            return new DunnResult
            {
                Test = "Dunn",
                Statistic = model.ZScore ?? 0,
                MeanRank = centre + mine,
                ReferenceMeanRank = centre + theirs,
            }
                .AboutPair(levels[i], levels[j])
                .Decide(p, options, SamplesWording.Shifted(levels[i], levels[j], options.Alternative, mine > theirs))
                .Warn(variance == 0 ? Reporting.AllEqual : empty);
        }

        return Multiplicity.Adjust(
            [.. Enumerable.Range(1, levels.Count - 1).SelectMany(i => Enumerable.Range(0, hasBaseline ? 1 : i).Select(j => Pair(i, j)))],
            adjustment
        );
    }

    private sealed class MeanRankModel(double difference, double variance) : NormalLimitModel(difference, 0, variance, correction: 0)
    {
        public override string Statistic => "Difference of mean ranks";

        public override Simulation? Simulate() => null;
    }
}
