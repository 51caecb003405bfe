using static NonparamPS.Commands.Column;

namespace NonparamPS.Commands;

/// <summary>Summaries, power, ranks, tallies and the tables of distributions.</summary>
internal sealed class ToolViews : ViewSet
{
    public override IEnumerable<TableView> Tables =>
        [
            TableView.Of<SampleSummary>(
                Figure("N"),
                Figure("Minimum"),
                Figure("P25").DroppedAt(1),
                Figure("Median"),
                Figure("P75").DroppedAt(1),
                Figure("P90").DroppedAt(2),
                Figure("P95"),
                Figure("P99"),
                Figure("Maximum")
            ),
            TableView.Of<PowerResult>(
                Word("Test"),
                Figure("SampleSize"),
                Figure("Power"),
                Figure("Shift"),
                Word("Alternative").DroppedAt(2),
                Figure("Alpha"),
                Word("Method").DroppedAt(1)
            ),
            TableView.Of<CriticalValue>(
                Word("Test"),
                Figure("SampleSize"),
                Word("Alternative"),
                Figure("Alpha"),
                Figure("Lower"),
                Figure("Upper"),
                Figure("Size"),
                Word("Method")
            ),
            Streaming<EcdfPoint>("Value", "Probability", "Lower", "Upper"),
            Streaming<RankedValue>("Value", "Rank"),
            Streaming<NullPoint>("Statistic", "Probability", "LowerTail", "UpperTail"),
            new(TallyRows.TypeName, [Label("Keys", "(keys)").IfAny(), Window, Figure("Value"), Figure("Frequency")]),
        ];

    public override string? Cell(ShownRow row, string name) => name == "Keys" ? TallyRows.Label(row.Result) : null;

    private static TableView Streaming<T>(params string[] figures)
        where T : StatResult => TableView.Of<T>([.. figures.Select(name => Figure(name))]) with { Streams = true };
}
