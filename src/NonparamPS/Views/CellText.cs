namespace NonparamPS.Commands;

/// <summary>A property of a result as it is shown. Results are read by name, so that copies from remoting look the same.</summary>
internal static class CellText
{
    public static string Of(PSObject result, string column)
    {
        object? Value(string name) => Cells.Unwrap(result.Properties[name]?.Value);
        string Text(string name) => Of(result, name);
        var unit = Value("Unit") is UnitCheck.Milliseconds ? UnitCheck.Milliseconds : null;
        return (column, Value(column)) switch
        {
            ("Keys", _) => Words.Visible(TallyRows.Label(result)),
            ("Sizes", _) => (Value("Warning") is null ? "" : "(!) ")
                + Text("N")
                + (Value("ReferenceN") is null ? "" : " v " + Text("ReferenceN")),
            ("Medians", _) => $"{Words.Number(Value("Median") as double? ?? 0)} v {Text("ReferenceMedian")}",
            ("Title", _) => Title(Text),
            ("Interval", _) => Value("Lower") is double lower && Value("Upper") is double upper ? Words.Range(lower, upper) : "",
            (_, null) => "",
            ("PValue", _) when Value("Log10PValue") is double log => Words.Probability(log),
            ("AdjustedPValue", 0.0) => "<1e-300",
            ("AdjustedPValue" or "PValueError", double p) => Words.Probability(Math.Log10(p)),
            ("Confidence" or "Power", double share) => Words.Percent(share),
            ("ChangePercent", double change) => (change > 0 ? "+" : "") + Words.Number(change, 3) + "%",
            ("Value" or "NullValue", double given) => Words.Given(given, unit),
            ("Rank" or "Quantile", double given) => Words.Given(given),
            ("Estimate" or "Median" or "ReferenceMedian" or "Margin" or "Threshold" or "Shift" or "MedianAfter", double amount) =>
                Words.Amount(amount, unit),
            (_, double number) => Words.Number(number),
            _ => Words.Visible(
                Value(column) is int ? result.Properties[column].Value.ToString()! : LanguagePrimitives.ConvertTo<string>(Value(column))
            ),
        };
    }

    /// <summary>What was asked, which is the same for all the rows of one command.</summary>
    private static string Title(Func<string, string> text)
    {
        string Part(string before, string column) => text(column) is { Length: > 0 } value ? before + value : "";
        return text("Verdict").Length > 0
            ? text("Test") + TextWidth.Clip(Part(" against ", "Reference"), 70)
            : text("Test")
                + Part(" ", "Quantile")
                + Part(" against ", "NullValue")
                + Part(" against ", "Distribution")
                + Part(", ", "Alternative");
    }
}
