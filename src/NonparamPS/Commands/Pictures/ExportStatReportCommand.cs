using NonparamPS.Plots;

namespace NonparamPS.Commands;

[Cmdlet(VerbsData.Export, "StatReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportStatReportCommand : ExportCommand
{
    private ReportFormat format;

    [Parameter]
    public string Title { get; set; } = "Statistical report";

    [Parameter]
    public SwitchParameter HigherIsBetter { get; set; }

    private protected override void Prepare()
    {
        var extension = System.IO.Path.GetExtension(FilePaths.Literal(SessionState.Path, Path));
        format =
            ReportFormats.Of(extension)
            ?? throw AnalysisException.InvalidParameter(
                $"Export-StatReport writes HTML or Markdown, not {Words.Quote(extension)} files. Give a path that ends in .html or .md. "
                    + "For a PDF, print the page from a browser; for the figures alone, use Export-Csv."
            );
        ForbidUnless(format == ReportFormat.Html || Kind == PlotKind.Auto, "to an HTML page, since Markdown has no pictures", nameof(Kind));
        base.Prepare();
    }

    private protected override string Render(IReadOnlyList<StatResult> results)
    {
        var report = Report.Of(results, Title ?? "", HigherIsBetter, DateTimeOffset.Now);
        return format == ReportFormat.Markdown ? MarkdownReport.Render(report) : HtmlReport.Render(report, Kind);
    }
}
