namespace NonparamPS.Commands;

/// <summary>One test result as a few lines, each under the name of its property, ending with the conclusion.</summary>
internal static class BlockView
{
    public const string TypeName = "NonparamPS.TestResult#Block";
    private const string Separator = " : ";

    /// <summary>The lines in their order. A result shows those for which it has a value.</summary>
    private static readonly string[] Lines =
    [
        "Test",
        "Group",
        "Window",
        "Sample",
        "Reference",
        "Parameter",
        "N",
        "Skipped",
        "Median",
        "Value",
        "Rate",
        "Estimate",
        "ChangePercent",
        "Margin",
        "Threshold",
        "ThresholdTime",
        "Index",
        "Time",
        "Statistic",
        "DegreesOfFreedom",
        "EffectSize",
        "ExpectedRuns",
        "LongestRun",
        "Superiority",
        "PooledMedian",
        "Counts",
        "MeanRanks",
        "PValue",
        "Significant",
        "Verdict",
        "Conclusion",
        "Warning",
    ];

    public static string Of(ShownRow row)
    {
        var lines = Lines.Select(name => (Name: name, Text: Line(row, name))).Where(line => line.Text.Length > 0).ToList();
        var nameWidth = lines.Max(line => line.Name.Length);
        var indent = nameWidth + Separator.Length;
        string Wrapped(string text) =>
            string.Join(Environment.NewLine + new string(' ', indent), TextWidth.Wrap(text, row.Layout.BlockWidth - indent));
        return string.Join(Environment.NewLine, lines.Select(line => line.Name.PadRight(nameWidth) + Separator + Wrapped(line.Text)));
    }

    private static string Line(ShownRow row, string name)
    {
        var own = ViewSet.All.Select(area => area.Line(row, name)).FirstOrDefault(text => text is not null);
        return Words.Visible(own ?? Shared(row, name));
    }

    private static string Shared(ShownRow row, string name)
    {
        var text = row.Text(name);
        return name switch
        {
            _ when text.Length == 0 => "",
            "Test" => row.Text("Title"),
            "N" => text + row.Phrase(" against ", "ReferenceN"),
            "Skipped" when text == "0" => "",
            "Warning" when row.Text("Conclusion").Contains(text) => "",
            "Estimate" => text + IntervalRemark(row),
            "PValue" => $"{text} ({MethodRemark(row)})",
            _ => text,
        };
    }

    /// <summary>What follows an estimate, such as " (95% interval: 3 to 7)".</summary>
    public static string IntervalRemark(ShownRow row) => row.Phrase($" ({row.Phrase("", "Confidence", " ")}interval: ", "Interval", ")");

    private static string MethodRemark(ShownRow row)
    {
        var error = row["PValueError"] is 0.0 ? "" : row.Phrase(", standard error ", "PValueError");
        var adjusted = row.Text("AdjustedPValue") == row.Text("PValue") ? "" : row.Phrase(", adjusted ", "AdjustedPValue");
        return row.Text("Method") + error + adjusted;
    }
}
