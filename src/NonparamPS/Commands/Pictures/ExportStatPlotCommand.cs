using NonparamPS.Plots;

namespace NonparamPS.Commands;

[Cmdlet(VerbsData.Export, "StatPlot", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportStatPlotCommand : ExportCommand
{
    private static readonly string[] OtherFormats =
    [
        .. new[] { ".png", ".jpg", ".jpeg", ".gif", ".bmp", ".webp", ".tif", ".tiff", ".emf", ".eps" },
        .. new[] { ".pdf", ".docx", ".pptx", ".xlsx" },
    ];

    [Parameter]
    [ValidateRange(300, 10_000)]
    public int Width { get; set; } = 800;

    [Parameter]
    [ValidateRange(200, 10_000)]
    public int Height { get; set; } = 500;

    [Parameter]
    public string? Title { get; set; }

    private protected override void Prepare()
    {
        if (OtherFormats.Contains(System.IO.Path.GetExtension(Path), StringComparer.OrdinalIgnoreCase))
        {
            throw AnalysisException.InvalidParameter("Export-StatPlot writes SVG only. Give a path that ends in .svg.");
        }

        base.Prepare();
    }

    private protected override string Render(IReadOnlyList<StatResult> results) =>
        SvgRenderer.Render(Pictures.Titled(Pictures.Of(results, Kind), Title), Width, Height);
}
