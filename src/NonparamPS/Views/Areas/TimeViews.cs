using static NonparamPS.Commands.Column;

namespace NonparamPS.Commands;

/// <summary>Trends, changes of level and runs.</summary>
internal sealed class TimeViews : ViewSet
{
    public override IEnumerable<TableView> Tables =>
        [
            TableView.OfTest<ChangePointResult>(Sizes, Figure("Index"), Label("Label").IfAny(), Figure("MedianBefore"), Figure("MedianAfter")),
            TableView.OfTest<RunsResult>(Sizes, Figure("Statistic"), Figure("ExpectedRuns"), Figure("LongestRun").DroppedAt(2)),
            TableView.OfTest<TrendResult>(
                Sizes,
                Figure("Estimate").IfAny(),
                Figure("Interval").IfAny("Estimate"),
                Figure("Statistic").Unless("Estimate"),
                Figure("EffectSize").Unless("Estimate")
            ),
        ];

    public override string? Line(ShownRow row, string name) =>
        name switch
        {
            "Estimate" when row["Test"] is "MannKendall" => row.Phrase("", "Estimate", " per observation" + BlockView.IntervalRemark(row)),
            _ => null,
        };
}
