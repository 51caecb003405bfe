using NonparamPS.Plots;

namespace NonparamPS.Commands;

[Cmdlet(VerbsData.Export, "StatReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportStatReportCommand : ExportCommand
{
    [Parameter]
    public string Title { get; set; } = "Statistical report";

    private protected override string Render(IReadOnlyList<StatResult> results) => HtmlReport.Render(results, Kind, Title ?? "");
}
