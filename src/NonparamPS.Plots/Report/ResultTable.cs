using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Results of one type as an HTML table, each row followed by its conclusion and its warning.</summary>
internal static class ResultTable
{
    public static IEnumerable<string> Lines(IReadOnlyList<StatResult> results)
    {
        var shown = results.Take(Caps.TableRows).ToList();
        var filled = ResultColumn.Of(shown[0].GetType()).Where(column => shown.Exists(result => column.Read(result) is not null)).ToList();
        var settings = filled.FindAll(column => column.IsSetting && shown.Select(column.Read).Distinct().Count() == 1);
        var columns = filled.Except(settings).ToList();
        var unseenWarnings = results.Skip(shown.Count).Count(result => result.Caution is not null);
        var note = Words.Join(
            Caps.Note(Caps.TableRows, results.Count, "rows"),
            unseenWarnings > 0 ? $"The other rows have {Words.Count(unseenWarnings, "warning")}." : null
        );
        return
        [
            Html.Element("h3", Heading(shown[0])),
            .. Paragraph(string.Join(" · ", settings.Select(column => $"{column.Heading}: {column.Read(shown[0])}")), "settings"),
            .. Paragraph(note, "warning"),
            "<div class=\"table\"><table>",
            $"<thead><tr>{string.Concat(columns.Select(column => Cell("th", column, column.Heading)))}</tr></thead>",
            .. shown.Select(result => Rows(result, columns)),
            "</table></div>",
        ];
    }

    private static string Heading(StatResult result) =>
        result switch
        {
            ComparisonResult => "Comparisons",
            TestResult test => $"{test.Test} test",
            QuantileInterval => "Quantiles",
            SampleSummary => "Summaries",
            EcdfPoint => "Cumulative distribution",
            RankedValue => "Ranks",
            NullPoint => "Null distribution",
            CriticalValue => "Critical values",
            _ => "Power",
        };

    private static string[] Paragraph(string? text, string style) =>
        text is null or "" ? [] : [Html.Element("p", text, $"class=\"{style}\"")];

    private static string Cell(string tag, ResultColumn column, string? text) =>
        Html.Element(tag, text ?? "", column.IsText ? "class=\"text\"" : "");

    private static string Rows(StatResult result, List<ResultColumn> columns)
    {
        Work.Checkpoint();
        string Remark(string? text, string style) =>
            text is null
                ? ""
                : $"<tr>{Html.Element("td", text, FormattableString.Invariant($"class=\"remark {style}\" colspan=\"{columns.Count}\""))}</tr>";
        return $"<tbody><tr>{string.Concat(columns.Select(column => Cell("td", column, column.Read(result))))}</tr>"
            + Remark((result as TestResult)?.Conclusion, result is TestResult { Significant: true } ? "found" : "conclusion")
            + Remark(result.Caution is { } caution ? "Warning: " + caution : null, "warning")
            + "</tbody>";
    }
}
