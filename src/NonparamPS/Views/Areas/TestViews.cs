using static NonparamPS.Commands.Column;

namespace NonparamPS.Commands;

/// <summary>The hypothesis tests. The first table serves every test that has none of its own.</summary>
internal sealed class TestViews : ViewSet
{
    public override IEnumerable<TableView> Tables =>
        [
            TableView.OfTest<TestResult>(
                Label("Sample").IfAny(),
                Label("Reference").IfAny("Sample"),
                Sizes,
                Figure("Estimate").IfAny(),
                Figure("Interval").IfAny("Estimate").DroppedAt(2),
                Figure("Statistic").Unless("Estimate")
            ),
        ];

    public override string? Cell(ShownRow row, string name) => name == "Title" && !row.Has("Verdict") ? Title(row) : null;

    /// <summary>What was asked, which is the same for all the rows of one command.</summary>
    private static string Title(ShownRow row) =>
        row.Text("Test")
        + row.Phrase(" ", "Quantile")
        + row.Phrase(" against ", "NullValue")
        + row.Phrase(" against ", "Distribution")
        + row.Phrase(", ", "Alternative");
}
