using System.Globalization;

namespace NonparamPS.Readers;

/// <summary>Names for the columns of a table that has no header.</summary>
internal static class NumberedColumns
{
    private const string Prefix = "Column";
    private const string JMeterStart = "timeStamp elapsed label responseCode responseMessage threadName dataType success";

    /// <summary>What JMeter saves by default after those, by the width of the row. Each release added columns.</summary>
    private static readonly Dictionary<int, string> JMeterEnds = new()
    {
        [10] = "bytes Latency",
        [12] = "bytes grpThreads allThreads Latency",
        [14] = "failureMessage bytes grpThreads allThreads Latency IdleTime",
        [16] = "failureMessage bytes sentBytes grpThreads allThreads Latency IdleTime Connect",
        [17] = "failureMessage bytes sentBytes grpThreads allThreads URL Latency IdleTime Connect",
    };

    /// <summary>These names, and then numbered ones up to the width.</summary>
    public static string[] Fill(IReadOnlyList<string> names, int width) =>
        [.. names, .. Enumerable.Range(names.Count + 1, Math.Max(0, width - names.Count)).Select(number => $"{Prefix}{number}")];

    public static string[] For(string[] row) => Fill(JMeterNames(row), row.Length);

    /// <summary>The position that a name such as Column2 stands for, or -1.</summary>
    public static int PositionOf(ColumnName? column) =>
        column is not null
        && column.Text.AsSpan().Begins(Prefix)
        && int.TryParse(column.Text.Substring(Prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number - 1
            : -1;

    private static string[] JMeterNames(string[] row)
    {
        var isJMeter =
            row is [_, var elapsed, _, _, _, _, "text" or "bin" or "", var success, ..]
            && RowText.IsValue(elapsed)
            && bool.TryParse(success, out _);
        if (!isJMeter)
        {
            return [];
        }

        // A file saved with other settings may happen to be as wide, so the place of failureMessage must fit too.
        var isDefault =
            JMeterEnds.TryGetValue(row.Length, out var end)
            && end.AsSpan().Begins("bytes") == RowText.IsValue(row[JMeterStart.Split(' ').Length]);
        return (isDefault ? $"{JMeterStart} {end}" : JMeterStart).Split(' ');
    }
}
