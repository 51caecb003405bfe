using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>The few figures of each type of result that stand in its table. The others fold away under the row.</summary>
internal static class TableColumns
{
    public static IReadOnlyList<TableColumn> For(StatResult first) =>
        first switch
        {
            TestResult =>
            [
                new("Conclusion", CellKind.Sentence, entry => ((TestResult)entry.Result).Conclusion),
                Figures(first, "Estimate")[0] with { Heading = first is TrendResult ? "Slope" : "Estimate" },
                new("Interval", CellKind.Range, entry => Bounds((TestResult)entry.Result)),
            ],
            LevelChange =>
            [
                new("Conclusion", CellKind.Sentence, entry => ((LevelChange)entry.Result).Conclusion),
                Figures(first, "MedianBefore")[0] with { Kind = CellKind.Baseline },
                .. Figures(first, "MedianAfter"),
                new("Change", CellKind.Number, entry => Percent((LevelChange)entry.Result)),
            ],
            QuantileInterval =>
            [
                .. Figures(first, "Estimate"),
                new("Interval", CellKind.Range, entry => Bounds((QuantileInterval)entry.Result)),
                .. Figures(first, "Confidence", "N"),
            ],
            SampleSummary => Figures(first, "N", "Minimum", "Median", "P90", "P95", "P99", "Maximum"),
            EcdfPoint => Figures(first, "Value", "Probability", "Lower", "Upper"),
            RankedValue => Figures(first, "Value", "Rank"),
            NullPoint => Figures(first, "Statistic", "Probability", "LowerTail", "UpperTail"),
            CriticalValue => Figures(first, "Test", "SampleSize", "Alpha", "Lower", "Upper", "Size"),
            _ => Figures(first, "Test", "Shift", "SampleSize", "Power"),
        };

    private static TableColumn[] Figures(StatResult first, params string[] names) =>
        [
            .. Statistics
                .Properties(first.GetType(), names)
                .Select(property => new TableColumn(
                    Headings.OfProperty(property.Name),
                    CellKind.Number,
                    entry => Statistics.Read(entry.Result, property)
                )),
        ];

    private static string? Percent(LevelChange change) => change.ChangePercent is { } percent ? $"{ChangeText.Signed(percent)}%" : null;

    private static string? Bounds(TestResult test) => test is { Lower: { } lower, Upper: { } upper } ? Words.Range(lower, upper) : null;

    private static string Bounds(QuantileInterval interval) => Words.Range(interval.Lower, interval.Upper);
}
