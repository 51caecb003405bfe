namespace NonparamPS.Plots;

/// <summary>Which kinds of picture a result holds the data for.</summary>
internal static class KindFit
{
    private static readonly PlotKind[] Kinds = (PlotKind[])Enum.GetValues(typeof(PlotKind));

    public static bool Fits(StatResult result, PlotKind kind) =>
        result.Evidence is { } evidence
        && kind switch
        {
            PlotKind.Ecdf => evidence.Samples.Count > 0 || evidence.Tabulate is not null,
            PlotKind.Box or PlotKind.Dots => evidence.Samples.Count > 0,
            PlotKind.QQ => evidence.Samples.Count is 1 or 2,
            PlotKind.LatticePath => evidence.Samples.Count == 2,
            PlotKind.Series => evidence.Series is not null || WindowPicture.Fits(result),
            PlotKind.NullDistribution => evidence.Tabulate is not null || evidence.Null is not null,
            PlotKind.Bar => evidence.Counts is not null || evidence.Table is not null || RatePicture.Fits(result),
            PlotKind.Power => evidence.PowerCurve is not null,
            PlotKind.Forest => result is ComparisonResult,
            PlotKind.Blocks => evidence.Blocks is { Count: > 0 },
            PlotKind.Scatter => evidence.Series?.Partners is not null,
            _ => false,
        };

    public static string Mismatch(StatResult result, PlotKind kind) =>
        result.Evidence is null
            ? $"This {Name(result)} does not hold the data that it came from. Pipe it straight from the command that computes it."
            : $"-Kind {kind} does not fit this {Name(result)}. {Others(result, kind)}";

    public static string Failure(StatResult result, PlotKind kind, string cause) =>
        $"This {Name(result)} cannot be drawn as {kind}. {cause} {Others(result, kind)}";

    private static string Name(StatResult result) => result is TestResult test ? $"{test.Test} result" : result.GetType().Name;

    private static string Others(StatResult result, PlotKind refused) =>
        Kinds.Where(kind => kind != refused && Fits(result, kind)).ToList() is { Count: > 0 } kinds
            ? $"Kinds that fit: {string.Join(", ", kinds)}."
            : "No other kind fits.";
}
