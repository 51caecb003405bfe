namespace NonparamPS.Commands;

/// <summary>One test result as a few lines, each under the name of its property, ending with the conclusion.</summary>
internal static class BlockView
{
    private static readonly string[] Lines =
    [
        "Test",
        "Group",
        "Sample",
        "Reference",
        "Parameter",
        "N",
        "Skipped",
        "Median",
        "Estimate",
        "ChangePercent",
        "Margin",
        "Threshold",
        "Index",
        "Statistic",
        "DegreesOfFreedom",
        "ExpectedRuns",
        "LongestRun",
        "Superiority",
        "PooledMedian",
        "PValue",
        "Significant",
        "Verdict",
        "Conclusion",
        "Warning",
    ];

    public static string Of(PSObject result)
    {
        var lines = Lines.Select(name => (Name: name, Text: Line(result, name))).Where(line => line.Text.Length > 0).ToList();
        var indent = lines.Max(line => line.Name.Length);
        return string.Join(
            Environment.NewLine,
            lines.SelectMany(line =>
                TextWidth
                    .Wrap(line.Text, Views.BlockWidth(result) - indent - 3)
                    .Select((part, i) => (i == 0 ? line.Name.PadRight(indent) + " : " : new string(' ', indent + 3)) + part)
            )
        );
    }

    private static string Line(PSObject result, string name)
    {
        string Text(string column) => CellText.Of(result, column);
        string Extra(string before, string column, string after = "") => Text(column) is { Length: > 0 } text ? before + text + after : "";
        var own = Text(name);
        return own.Length == 0
            ? ""
            : name switch
            {
                "Test" => Text("Verdict").Length > 0 ? own : Text("Title"),
                "N" => own + Extra(" against ", "ReferenceN"),
                "Skipped" or "Margin" when own.Split(' ')[0] == "0" => "",
                "Significant" when Text("Verdict").Length > 0 => "",
                "Median" => own + Extra(" against ", "ReferenceMedian"),
                "Estimate" =>
                    $"{own}{(Text("Test") == "MannKendall" ? " per observation" : "")} ({Text("Confidence")} interval: {Text("Interval")})",
                "PValue" =>
                    $"{own} ({Text("Method")}{(Text("PValueError") == "0" ? "" : Extra(", standard error ", "PValueError"))}{(Text("AdjustedPValue") == own ? "" : Extra(", adjusted ", "AdjustedPValue"))})",
                _ => own,
            };
    }
}
