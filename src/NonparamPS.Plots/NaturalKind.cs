namespace NonparamPS.Plots;

/// <summary>Chooses the picture that best shows what a result is about.</summary>
internal static class NaturalKind
{
    public static PlotKind Of(StatResult result) =>
        result switch
        {
            PowerResult => PlotKind.Power,
            NullPoint or CriticalValue => PlotKind.NullDistribution,
            ComparisonResult comparison => Of(new Change(comparison)),
            { Evidence.Blocks: not null } => PlotKind.Blocks,
            { Evidence.Counts: not null } or { Evidence.Table: not null } => PlotKind.Bar,
            { Evidence.Series.Partners: not null } => PlotKind.Scatter,
            { Evidence.Series: not null } => PlotKind.Series,
            _ when WindowPicture.Fits(result) => PlotKind.Series,
            WaldWolfowitzResult => PlotKind.LatticePath,
            TestResult { Test: "ShapiroWilk" } => PlotKind.QQ,
            TestResult { Test: "Kolmogorov" or "AndersonDarling" } => PlotKind.Ecdf,
            FitResult or LocationResult or QuantileInterval or EcdfPoint => PlotKind.Ecdf,
            _ => PlotKind.Box,
        };

    private static PlotKind Of(Change change) =>
        change switch
        {
            { Result.Window: not null } => PlotKind.Forest,
            { Result.Evidence.Blocks.Count: > 0 } => PlotKind.Blocks,
            { IsOfRuns: true } => PlotKind.Dots,
            { IsRate: true } => PlotKind.Bar,
            { Quantile: not null } => PlotKind.Forest,
            _ => PlotKind.Box,
        };
}
