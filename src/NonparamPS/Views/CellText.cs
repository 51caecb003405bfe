namespace NonparamPS.Commands;

/// <summary>The text of a cell: as an area has it, or else by the rules that all results share.</summary>
internal static class CellText
{
    public static string Of(ShownRow row, string name) =>
        ViewSet.All.Select(area => area.Cell(row, name)).FirstOrDefault(text => text is not null) ?? Shared(row, name);

    private static string Shared(ShownRow row, string name) =>
        (name, row[name]) switch
        {
            ("Sizes", _) => (row.Has("Warning") ? "(!) " : "") + row.Text("N") + row.Phrase(" v ", "ReferenceN"),
            ("Interval", _) => row["Lower"] is double lower && row["Upper"] is double upper ? Words.Range(lower, upper, row.Unit) : "",
            (_, null) => "",
            ("Window", DateTime start) => TimeText.Of(start, row.Layout.TimeFormat),
            (_, DateTime time) => TimeText.Of(time),
            ("PValue", _) when row["Log10PValue"] is double log => Words.Probability(log),
            ("AdjustedPValue", 0.0) => "<1e-300",
            ("AdjustedPValue" or "PValueError", double p) => Words.Probability(Math.Log10(p)),
            ("Confidence" or "Power", double share) => Words.Percent(share),
            ("ChangePercent", double change) => (change > 0 ? "+" : "") + Words.Number(change, 3) + "%",
            ("Value" or "NullValue", double given) => Words.Given(given, row.Unit),
            ("Rank" or "Quantile", double given) => Words.Given(given),
            ("Estimate" or "Median" or "ReferenceMedian" or "Margin" or "Threshold" or "Shift" or "MedianAfter", double amount) =>
                Words.Amount(amount, row.Unit),
            ("Lower" or "Upper" or "MedianBefore", double amount) when row.Has("Estimate") || row.Has("MedianAfter") =>
                Words.Beside(amount, row.Unit),
            ("Minimum" or "P25" or "P75" or "P90" or "P95" or "P99" or "Maximum" or "MedianAbsoluteDeviation", double amount) =>
                Words.Beside(amount, row.Unit),
            (_, double number) => Words.Number(number),

            // A copy of an enum is a number that remembers its name.
            (_, int) => row.Result.Properties[name].Value.ToString()!,
            (_, var other) => LanguagePrimitives.ConvertTo<string>(other),
        };
}
