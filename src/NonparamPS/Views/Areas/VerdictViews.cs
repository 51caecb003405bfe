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
                Word("Verdict"),
                Figure("ChangePercent", "Change%"),
                Figure("Estimate").DroppedAt(2),
                Figure("Interval"),
                Figure("Medians").DroppedAt(1),
                Sizes,
                Figure("AdjustedPValue", "Adj.p")
            ),
            TableView.Of<QuantileInterval>(
                Figure("Quantile"),
                Sizes,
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
            _ => null,
        };

    public override string? Line(ShownRow row, string name) =>
        name switch
        {
            _ when !row.Has("Verdict") => null,
            "Test" => row.Text("Test"),
            "Median" => row.Text("Median") + row.Phrase(" against ", "ReferenceMedian"),
            "Margin" when row["Margin"] is 0.0 => "",
            "Significant" => "",
            _ => null,
        };
}
