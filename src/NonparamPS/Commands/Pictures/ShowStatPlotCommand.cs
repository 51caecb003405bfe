using NonparamPS.Plots;

namespace NonparamPS.Commands;

[Cmdlet(VerbsCommon.Show, "StatPlot")]
[OutputType(typeof(string))]
public sealed class ShowStatPlotCommand : PictureCommand
{
    [Parameter]
    [ValidateRange(30, 1000)]
    public int? Width { get; set; }

    [Parameter]
    [ValidateRange(8, 1000)]
    public int Height { get; set; } = 20;

    private protected override void Draw(IReadOnlyList<StatResult> results)
    {
        var terminal = Terminal.Of(this);
        WriteAll(
            Pictures
                .Of(results, Kind)
                .SelectMany(picture =>
                    TerminalRenderer.Render(picture, Width ?? terminal.Width, Height, terminal.Colour, terminal.Unicode).Prepend("")
                )
        );
    }
}
