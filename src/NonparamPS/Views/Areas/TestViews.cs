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
                Sizes.DroppedAt(2),
                Figure("Estimate").IfAny(),
                Figure("Interval").IfAny("Estimate").DroppedAt(LastResort),
                Figure("Statistic").Unless("Estimate")
            ),
            TableView.OfTest<FriedmanResult>(Sizes, Figure("Statistic"), Figure("EffectSize")),
            TableView.OfTest<IndependenceResult>(Sizes, Figure("Statistic"), Figure("EffectSize")),
        ];

    public override string? Cell(ShownRow row, string name) => name == "Title" && !row.Has("Verdict") ? Title(row) : null;

    /// <summary>A block leaves out a figure that only repeats the estimate.</summary>
    public override string? Line(ShownRow row, string name) =>
        (name, row["Test"]) switch
        {
            ("EffectSize", _) => NamedEffectSize(row),
            ("Superiority", "BrunnerMunzel") or ("Statistic", "RankCorrelation") => "",
            _ => null,
        };

    private static string NamedEffectSize(ShownRow row) =>
        row.Text("Test") switch
        {
            "Friedman" => row.Phrase("", "EffectSize", " (Kendall's W, from 0 to 1)"),
            "Independence" => row.Phrase("", "EffectSize", " (Cramer's V, from 0 to 1)"),
            "Jonckheere" => row.Phrase("", "EffectSize", " (from -1 to 1)"),
            _ => "",
        };

    /// <summary>What was asked, which is the same for all the rows of one command.</summary>
    private static string Title(ShownRow row) =>
        row.Text("Test")
        + row.Phrase(" (", "Coefficient", ")")
        + row.Phrase(" ", "Quantile")
        + row.Phrase(" against ", "NullValue")
        + row.Phrase(" against ", "Distribution")
        + row.Phrase(", ", "Alternative");
}
