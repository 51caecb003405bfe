using static NonparamPS.Commands.Column;

namespace NonparamPS.Commands;

/// <summary>Trends, changes of level and runs.</summary>
internal sealed class TimeViews : ViewSet
{
    private const string Never = "never";

    public override IEnumerable<TableView> Tables =>
        [
            TableView.OfTest<ChangePointResult>(
                Sizes,
                Figure("Index").DroppedAt(LastResort),
                Word("Time").IfAny(),
                Label("Label").IfAny(),
                Figure("MedianChange", "Median")
            ),
            TableView.Of<LevelChange>(
                Figure("MarkedIndex", "Index"),
                Word("Time").IfAny(),
                Label("Label").IfAny(),
                Label("NextLabel").IfAny("Label").DroppedAt(LastResort),
                Figure("MedianBefore"),
                Figure("MedianAfter"),
                Figure("ChangePercent", "Change%"),
                Figure("LengthAfter").DroppedAt(1)
            ),
            TableView.OfTest<RunsResult>(Sizes, Figure("Statistic"), Figure("ExpectedRuns"), Figure("LongestRun").DroppedAt(2)),
            TableView.OfTest<TrendResult>(
                Sizes,
                Figure("Slope", "Estimate").IfAny("Estimate"),
                Figure("Interval").IfAny("Estimate").DroppedAt(2),
                Word("ThresholdTime").IfAny("Threshold"),
                Figure("Statistic").Unless("Estimate"),
                Figure("EffectSize").Unless("Estimate")
            ),
        ];

    public override string? Cell(ShownRow row, string name) =>
        name switch
        {
            "MarkedIndex" => (row.Has("Warning") ? "(!) " : "") + row.Text("Index"),
            "MedianChange" => row.Text("MedianBefore") + " to " + row.Text("MedianAfter"),
            "Slope" => row.Phrase("", "Estimate", row["Per"] is TimeSpan per ? "/" + TimeWording.Period(per) : ""),
            "ThresholdTime" when row.Has("Threshold") && row["Test"] is "MannKendall" => ThresholdTime(row),
            _ => null,
        };

    public override string? Line(ShownRow row, string name) =>
        name switch
        {
            "Estimate" when row["Test"] is "MannKendall" => row.Phrase("", "Estimate", $" per {Period(row)}{BlockView.IntervalRemark(row)}"),
            _ => null,
        };

    private static string Period(ShownRow row) => row["Per"] is TimeSpan per ? TimeWording.Period(per) : "observation";

    /// <summary>The line of a mere chance trend gives a date, or none, and neither must be read as a forecast.</summary>
    private static string ThresholdTime(ShownRow row)
    {
        if (row["Significant"] is not true)
        {
            return "no clear trend";
        }

        return row["ThresholdTime"] is DateTime time ? TimeWording.Instant(time) : Never;
    }
}
