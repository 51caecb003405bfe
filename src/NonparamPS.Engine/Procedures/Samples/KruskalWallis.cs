namespace NonparamPS.Engine;

/// <summary>Kruskal and Wallis (1952): whether the levels' mean ranks differ more than chance allows.</summary>
internal static class KruskalWallis
{
    private const string Name = "the Kruskal-Wallis test";

    public static KruskalWallisResult Test(IReadOnlyList<Tally> given, TieMethod tieMethod, TestOptions options)
    {
        var levels = Reporting.RequireLevels(given, Name);
        var allEqual = levels.All(level => level.Distinct == 1 && level.Minimum == levels[0].Minimum);
        var ranked = allEqual
            ? levels
            : tieMethod switch
            {
                TieMethod.Omit => Reporting.RequireLevels(PooledRanks.WithoutTies(levels), $"after -TieMethod Omit, {Name}"),
                TieMethod.Random => PooledRanks.BreakTies(levels, options.Seed),
                _ => levels,
            };
        var (sizes, pooled, excess) = PooledRanks.Of(ranked);
        var model = allEqual ? null : new KruskalWallisModel(sizes, pooled, excess);
        var h = model?.Observed ?? 0;
        return new KruskalWallisResult
        {
            Test = "KruskalWallis",
            Statistic = h,
            DegreesOfFreedom = sizes.Length - 1,
            SumOfSquares = excess.Sum(e => e * e),
            EffectSize = h / (pooled.N - 1),
        }
            .AboutLevels(given)
            .Decide(
                model is null ? PValue.One(options, Reporting.AllEqual) : PValue.From(model, options.UpperTail),
                options,
                Finding.Of("some levels tend to be larger than others"),
                directed: false
            )
            .Warn(Reporting.EmptyLevels(given));
    }
}
