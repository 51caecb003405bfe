using NonparamPS.Plots;

namespace NonparamPS.Commands;

[Cmdlet(VerbsData.Export, "StatPlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportStatPlotCommand : ExportCommand
{
    [Parameter]
    [ValidateRange(300, 10_000)]
    public int Width { get; set; } = 800;

    [Parameter]
    [ValidateRange(200, 10_000)]
    public int Height { get; set; } = 500;

    private protected override void Prepare()
    {
        if (System.IO.Path.GetExtension(Path).ToUpperInvariant() is ".PNG" or ".JPG" or ".JPEG" or ".GIF" or ".PDF")
        {
            throw AnalysisException.InvalidParameter("Export-StatPlot writes SVG only. Give a path that ends in .svg.");
        }

        base.Prepare();
    }

    private protected override string Render(IReadOnlyList<StatResult> results) =>
        SvgRenderer.Render(Pictures.Of(results, Kind), Width, Height);
}
