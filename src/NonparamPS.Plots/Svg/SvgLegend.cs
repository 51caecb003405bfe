using OxyPlot;
using static NonparamPS.Plots.SvgText;

namespace NonparamPS.Plots;

/// <summary>A picture's key, flowed into lines. An entry too long for one line goes on in the next.</summary>
internal sealed class SvgLegend
{
    private const double Swatch = 26;
    private const int MostLinesPerEntry = 3;

    private readonly Typesetter text = Typesetter();
    private readonly List<List<Piece>> lines;

    public SvgLegend(Picture picture, double width)
    {
        var pieces = picture.Legend.SelectMany(layer =>
            text.Wrap(layer.Label, width - Swatch, MostLinesPerEntry)
                .Select((line, i) => new Piece(i == 0 ? layer : null, line, Swatch + text.Width(layer.Label!)))
        );
        lines = Plots.Typesetter.Flow(pieces, piece => piece.Width, 2 * Gap, width);
    }

    public double Height => lines.Count * LineHeight;

    public void Draw(SvgCanvas canvas, double left, double top)
    {
        var y = top + (LineHeight / 2);
        foreach (var line in lines)
        {
            var x = left;
            foreach (var piece in line)
            {
                if (piece.Layer is { } layer)
                {
                    canvas.Draw(layer.Shape, layer.Pen, Outline(layer, new(x, y - 5, Swatch - 6, 10)));
                }

                canvas.Write(piece.Text, x + Swatch, y, Size);
                x += piece.Width + (2 * Gap);
            }

            y += LineHeight;
        }
    }

    private static ScreenPoint[] Outline(Layer layer, OxyRect box) =>
        layer switch
        {
            { Shape: Shape.Area } => [box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft],
            { Shape: Shape.Dots } => [box.Center],
            { Points: [var from, var to] } when from.X == to.X && from.Y != to.Y => [box.At(0.5, -0.1), box.At(0.5, 1.1)],
            _ => [box.At(0, 0.5), box.At(1, 0.5)],
        };

    /// <summary>One line of an entry. Only the first has the layer, for its swatch.</summary>
    private sealed record Piece(Layer? Layer, string Text, double Width);
}
