using OxyPlot;
using static NonparamPS.Plots.SvgText;

namespace NonparamPS.Plots;

/// <summary>Lays out one picture of a given width: its heading, its plot, its legend and its note.</summary>
/// <param name="picture">What to draw.</param>
/// <param name="width">In pixels.</param>
/// <param name="canGrow">Whether the picture may be as tall as it likes.</param>
internal sealed class SvgPanel(Picture picture, double width, bool canGrow)
{
    private const int MostCaptionLines = 3;
    private const int MostNoteLines = 4;

    private readonly SvgPlot plot = new(picture, width, canGrow);
    private readonly SvgLegend legend = new(picture, width);

    /// <summary>Without the heading and the note.</summary>
    public double NaturalHeight => plot.NaturalHeight + legend.Height;

    public void DrawWithText(SvgCanvas canvas, OxyRect bounds)
    {
        var text = Typesetter();
        var title = Typesetter(TitleSize, FontWeights.Bold).Cut(picture.Title, width);
        var caption = text.Wrap(picture.Caption, width, MostCaptionLines);
        var note = text.Wrap(picture.Note, width, MostNoteLines);
        var captionTop = bounds.Top + LineHeight + 3;
        var noteTop = bounds.Bottom - (note.Count * LineHeight);
        canvas.Write(title, bounds.Left, bounds.Top + Gap, TitleSize, weight: FontWeights.Bold);
        DrawLines(canvas, caption, bounds.Left, captionTop);
        DrawLines(canvas, note, bounds.Left, noteTop);

        var top = captionTop + (caption.Count * LineHeight) + Gap;
        Draw(canvas, new(bounds.Left, top, width, Math.Max(0, noteTop - top)));
    }

    public void Draw(SvgCanvas canvas, OxyRect bounds)
    {
        plot.Draw(canvas, bounds.Left, bounds.Top, bounds.Height - legend.Height);
        legend.Draw(canvas, bounds.Left, bounds.Bottom - legend.Height);
    }

    private static void DrawLines(SvgCanvas canvas, IReadOnlyList<string> lines, double left, double top)
    {
        for (var i = 0; i < lines.Count; i++)
        {
            canvas.Write(lines[i], left, top + ((i + 0.5) * LineHeight), Size);
        }
    }
}
