namespace NonparamPS.Engine;

/// <summary>Kruskal and Wallis (1952): whether the levels' mean ranks differ more than chance allows.</summary>
internal static class KruskalWallis
{
    public static KruskalWallisResult Test(IReadOnlyList<Tally> given, TieMethod tieMethod, TestOptions options)
    {
        var levels = Reporting.RequireLevels(given, SamplesWording.KruskalWallisTest);
        var allEqual = levels.All(level => level.Distinct == 1 && level.Minimum == levels[0].Minimum);
        var ranked = allEqual ? levels : ResolveTies(levels, tieMethod, options.Seed);
        var (sizes, pooled, excess) = PooledRanks.Of(ranked);
        var model = allEqual ? null : new KruskalWallisModel(sizes, pooled, excess);
        var h = model?.Observed ?? 0;
        var p = model is null ? PValue.One(options, DataWording.AllEqual) : PValue.From(model, options.UpperTail);
        return new KruskalWallisResult
        {
            Test = "KruskalWallis",
            Statistic = h,
            DegreesOfFreedom = sizes.Length - 1,
            SumOfSquares = excess.Sum(e => e * e),
            EffectSize = h / (pooled.N - 1),
        }
            .AboutLevels(given)
            .Decide(p, options, SamplesWording.LevelsDiffer, directed: false)
            .Warn(HugeTies.Warning(p, ranked))
            .Warn(DataWording.EmptyLevels(given));
    }

    private static IReadOnlyList<Tally> ResolveTies(IReadOnlyList<Tally> levels, TieMethod tieMethod, int seed) =>
        tieMethod switch
        {
            TieMethod.Omit => Reporting.RequireLevels(PooledRanks.WithoutTies(levels), SamplesWording.KruskalWallisAfterOmit),
            TieMethod.Random => PooledRanks.BreakTies(levels, seed),
            _ => levels,
        };
}
