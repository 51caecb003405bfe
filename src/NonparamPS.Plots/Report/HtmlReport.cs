namespace NonparamPS.Plots;

/// <summary>One page that needs nothing else: the results, what they mean, and their pictures.</summary>
internal static class HtmlReport
{
    private const int PictureWidth = 960;
    private const int PictureHeight = 460;
    private const int HeightAroundRows = 190;
    private const int RowHeight = 24;

    private const string Head = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        <style>
        body { font: 15px/1.45 Arial, Helvetica, sans-serif; color: #222; background: #fff; max-width: 1280px; margin: 2em auto; padding: 0 1em; }
        h1, p, td.text, .remark { overflow-wrap: anywhere; }
        h2 { border-bottom: 2px solid #0072B2; }
        h3, p { margin: .6em 0 .3em; }
        .settings { color: #555; font-size: 13px; }
        .table { overflow: auto; max-height: 44em; margin-bottom: 1.6em; }
        table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
        th { position: sticky; top: 0; background: #EEF3F7; vertical-align: bottom; }
        th, td { padding: .3em .55em; text-align: right; }
        td { white-space: nowrap; }
        tbody { border-bottom: 1px solid #DDD; }
        .text, .remark { text-align: left; white-space: normal; }
        .text { min-width: 5.5em; max-width: 24em; }
        .found { font-weight: 600; }
        .warning { background: #FFF4DC; color: #5C3D00; padding: .3em .55em; }
        figure { margin: 1em 0; break-inside: avoid; }
        svg { max-width: 100%; height: auto; }
        @media print { .table { overflow: visible; max-height: none; } table { font-size: 8px; } }
        </style>
        """;

    /// <summary>Where a result cannot be drawn as this kind, the page says why.</summary>
    public static string Render(IReadOnlyList<StatResult> results, PlotKind kind, string title)
    {
        var refusals = new List<string>();
        var pictures = Pictures.Of(results, kind, refusals.Add);
        string[] lines =
        [
            Head,
            Html.Element("title", title),
            "</head>",
            "<body>",
            Html.Element("h1", title),
            Html.Element("h2", results.Count > 0 ? "Results" : "No results"),
            .. results
                .GroupBy(result => (result.GetType(), (result as TestResult)?.Test))
                .SelectMany(alike => ResultTable.Lines([.. alike])),
            results.Count > 0 ? Html.Element("h2", "Pictures") : "",
            .. refusals.Distinct().Select(reason => Html.Element("p", reason, "class=\"warning\"")),
            .. pictures.Select(picture => $"<figure>{SvgRenderer.Render([picture], PictureWidth, Height(picture))}</figure>"),
            "</body>",
            "</html>",
            "",
        ];
        return string.Join("\n", lines);
    }

    private static int Height(Picture picture) => picture.Y.Rows is { } rows ? HeightAroundRows + (RowHeight * rows.Count) : PictureHeight;
}
