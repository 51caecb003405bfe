using static NonparamPS.Commands.Column;

namespace NonparamPS.Commands;

/// <summary>Comparisons with a baseline, and intervals for quantiles.</summary>
internal sealed class VerdictViews : ViewSet
{
    /// <summary>Leaves room for the rest of the title in a terminal of 80 columns.</summary>
    private const int WidestBaseline = 45;

    public override IEnumerable<TableView> Tables =>
        [
            TableView.Of<ComparisonResult>(
                Label("Sample").IfAny(),
                Word("Percentile", "Quantile").IfAny("Quantile"),
                Word("Verdict"),
                Figure("ChangePercent", "Change%"),
                Figure("Estimate").DroppedAt(2),
                Figure("Interval"),
                Figure("Medians").Unless("Quantile", "Rate").DroppedAt(1),
                Figure("Values").IfAny("Quantile").DroppedAt(1),
                Figure("Rates").IfAny("Rate").DroppedAt(1),
                Sizes,
                Figure("AdjustedPValue", "Adj.p")
            ),
            TableView.Of<QuantileInterval>(
                Figure("Quantile"),
                Figure("SizeAndWorth", "N"),
                Figure("Estimate"),
                Figure("Lower"),
                Figure("Upper"),
                Figure("Confidence").DroppedAt(1)
            ),
        ];

    public override string? Cell(ShownRow row, string name) =>
        name switch
        {
            "Title" when row.Has("Verdict") => row.Text("Test") + TextWidth.Clip(row.Phrase(" against ", "Reference"), WidestBaseline),
            "Medians" when row["Median"] is double median => $"{Words.Number(median)} v {row.Text("ReferenceMedian")}",
            "Values" when row["Value"] is double value && row["ReferenceValue"] is double reference =>
                $"{Words.Number(value)} v {Words.Amount(reference, row.Unit)}",
            "Rates" when row["Rate"] is double rate && row["ReferenceRate"] is double reference =>
                $"{Words.Percent(rate)} v {Words.Percent(reference)}",
            "Percentile" when row["Quantile"] is double quantile => Words.QuantileName(quantile),
            "SizeAndWorth" => row.Text("Sizes") + Worth(row),
            _ => null,
        };

    public override string? Line(ShownRow row, string name) =>
        name switch
        {
            _ when !row.Has("Verdict") => null,
            "Test" => row.Text("Test"),
            "Median" or "Superiority" when row.Has("Quantile") || row.Has("Rate") => "",
            "Value" => row.Phrase("", "Values", $" ({row.Text("Percentile")})").Replace(" v ", " against "),
            "Rate" => row.Text("Rates").Replace(" v ", " against "),
            "Median" => row.Text("Median") + row.Phrase(" against ", "ReferenceMedian"),
            "Margin" when row["Margin"] is 0.0 => "",
            "Significant" => "",
            _ => null,
        };

    /// <summary>What follows a size that counts as fewer, because neighbours are alike.</summary>
    private static string Worth(ShownRow row) =>
        row["EffectiveN"] is double effective && row["N"] is long n && effective < n
            ? $" (worth {Words.Number(Math.Round(effective))})"
            : "";
}
