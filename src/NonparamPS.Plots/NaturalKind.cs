namespace NonparamPS.Plots;

/// <summary>Chooses the picture that best shows what a result is about.</summary>
internal static class NaturalKind
{
    public static PlotKind Of(StatResult result) =>
        result switch
        {
            PowerResult => PlotKind.Power,
            NullPoint or CriticalValue => PlotKind.NullDistribution,
            { Evidence.Counts: not null } => PlotKind.Bar,
            { Evidence.Series: not null } => PlotKind.Series,
            WaldWolfowitzResult => PlotKind.LatticePath,
            TestResult { Test: "ShapiroWilk" } => PlotKind.QQ,
            TestResult { Test: "Kolmogorov" or "AndersonDarling" } => PlotKind.Ecdf,
            FitResult or LocationResult or QuantileInterval or EcdfPoint => PlotKind.Ecdf,
            _ => PlotKind.Box,
        };
}
