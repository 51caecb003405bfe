using OxyPlot;

namespace NonparamPS.Plots;

/// <summary>Lays out one picture in its part of a canvas.</summary>
internal sealed class SvgPanel(SvgCanvas canvas, Picture picture, OxyRect bounds)
{
    private const double TextSize = 12;
    private const double TitleSize = 15;
    private const double LineHeight = 17;
    private const double Gap = 8;
    private const double Swatch = 26;
    private const double SmallestPlot = 40;

    private static readonly Pen Grid = Pen.Link with { Colour = "#E8E8E8" };

    private readonly Typesetter text = canvas.Typesetter(TextSize);

    public void Draw()
    {
        var (top, bottom) = (DrawHeading() + Gap, DrawFooter() - (2 * LineHeight) - (1.5 * Gap));
        var height = Math.Max(SmallestPlot, bottom - top);
        var plot = picture.Y.Rows is { } rows ? DrawRows(rows, top, height) : DrawSide(top, height);
        DrawFloor(plot);
        foreach (var layer in picture.Layers)
        {
            canvas.Draw(layer.Shape, layer.Pen, layer.Points.Select(point => At(plot, picture.X.Share(point.X), picture.Y.Share(point.Y))));
        }
    }

    private static ScreenPoint At(OxyRect plot, double across, double up) =>
        new(plot.Left + (across * plot.Width), plot.Bottom - (up * plot.Height));

    private double DrawHeading()
    {
        var title = canvas.Typesetter(TitleSize, FontWeights.Bold).Cut(picture.Title, bounds.Width);
        canvas.Write(title, bounds.Left, bounds.Top + Gap, TitleSize, weight: FontWeights.Bold);
        return DrawLines(text.Wrap(picture.Caption, bounds.Width, 3), bounds.Top + LineHeight + 3);
    }

    private double DrawFooter()
    {
        var note = text.Wrap(picture.Note, bounds.Width, 4);
        var entries = picture.Legend.Select(layer => (Layer: layer, Text: text.Cut(layer.Label!, bounds.Width - Swatch)));
        var legend = Typesetter.Flow(entries, entry => Swatch + text.Width(entry.Text), 2 * Gap, bounds.Width);
        var top = bounds.Bottom - ((legend.Count + note.Count) * LineHeight);
        for (var line = 0; line < legend.Count; line++)
        {
            var (x, y) = (bounds.Left, top + ((line + 0.5) * LineHeight));
            foreach (var (layer, label) in legend[line])
            {
                DrawSwatch(layer, new(x, y - 5, Swatch - 6, 10));
                canvas.Write(label, x + Swatch, y, TextSize);
                x += Swatch + text.Width(label) + (2 * Gap);
            }
        }

        DrawLines(note, top + (legend.Count * LineHeight));
        return top;
    }

    private void DrawSwatch(Layer layer, OxyRect box) =>
        canvas.Draw(
            layer.Shape,
            layer.Pen,
            layer switch
            {
                { Shape: Shape.Area } => [box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft],
                { Shape: Shape.Dots } => [box.Center],
                { Points: [var from, var to] } when from.X == to.X && from.Y != to.Y => [At(box, 0.5, -0.1), At(box, 0.5, 1.1)],
                _ => [At(box, 0, 0.5), At(box, 1, 0.5)],
            }
        );

    private double DrawLines(IReadOnlyList<string> lines, double top)
    {
        for (var i = 0; i < lines.Count; i++)
        {
            canvas.Write(lines[i], bounds.Left, top + ((i + 0.5) * LineHeight), TextSize);
        }

        return top + (lines.Count * LineHeight);
    }

    private OxyRect DrawRows(IReadOnlyList<Row> rows, double top, double height)
    {
        var size = Math.Min(TextSize, Math.Round(height / rows.Count, 1));
        var small = canvas.Typesetter(size);
        var names = rows.Select(row => small.Cut(row.Name, bounds.Width / 3)).ToList();
        var plot = Between(names.Max(small.Width) + Gap, rows.Max(row => small.Width(row.Detail)) + Gap, top, height);
        for (var i = 0; i < rows.Count; i++)
        {
            var y = At(plot, 0, picture.Y.Share(i)).Y;
            canvas.Write(names[i], plot.Left - Gap, y, size, HorizontalAlignment.Right);
            canvas.Write(rows[i].Detail, plot.Right + Gap, y, size);
        }

        return plot;
    }

    private OxyRect DrawSide(double top, double height)
    {
        var ticks = Ticks.Fitting(picture.Y, height, _ => 2 * LineHeight);
        var plot = Between(LineHeight + ticks.Max(tick => text.Width(tick.Label)) + (2 * Gap), Gap, top, height);
        canvas.Write(
            text.Cut(picture.Y.Title, height + (2 * LineHeight)),
            bounds.Left + Gap,
            plot.Center.Y,
            TextSize,
            HorizontalAlignment.Center,
            turn: -90
        );
        foreach (var tick in ticks)
        {
            canvas.Draw(Shape.Line, Grid, At(plot, 0, tick.Share), At(plot, 1, tick.Share));
            canvas.Write(tick.Label, plot.Left - Gap, At(plot, 0, tick.Share).Y, TextSize, HorizontalAlignment.Right);
        }

        return plot;
    }

    private void DrawFloor(OxyRect plot)
    {
        foreach (var tick in Ticks.Fitting(picture.X, plot.Width, label => text.Width(label) + (2.5 * Gap)))
        {
            var x = Math.Min(At(plot, tick.Share, 0).X, bounds.Right + Gap - (text.Width(tick.Label) / 2));
            canvas.Draw(Shape.Line, Grid, At(plot, tick.Share, 0), At(plot, tick.Share, 1));
            canvas.Write(tick.Label, x, plot.Bottom + TextSize, TextSize, HorizontalAlignment.Center);
        }

        canvas.Draw(Shape.Line, Pen.Link, plot.TopLeft, plot.TopRight, plot.BottomRight, plot.BottomLeft, plot.TopLeft);
        canvas.Write(
            text.Cut(picture.X.Title, plot.Width),
            plot.Center.X,
            plot.Bottom + TextSize + LineHeight,
            TextSize,
            HorizontalAlignment.Center
        );
    }

    private OxyRect Between(double left, double right, double top, double height) =>
        new(bounds.Left + left, top, Math.Max(SmallestPlot, bounds.Width - left - right), height);
}
