using System.Xml.Linq;
using OxyPlot;

namespace NonparamPS.Plots;

/// <summary>
/// Draws through OxyPlot's render context rather than its plot model, which would read ^{ } and _{ } in labels as markup.
/// </summary>
internal sealed class SvgCanvas : IDisposable
{
    private const string Font = "Arial, Helvetica, sans-serif";

    private readonly MemoryStream stream = new();
    private readonly SvgRenderContext context;

    public SvgCanvas(double width, double height)
    {
        var metrics = SvgText.Metrics();
        context = new(stream, width, height, isDocument: false, metrics, OxyColors.White, useVerticalTextAlignmentWorkaround: true);
    }

    /// <summary>Takes text that a typesetter has made safe, and centres it vertically on the place.</summary>
    public void Write(
        string text,
        double x,
        double y,
        double size,
        HorizontalAlignment alignment = HorizontalAlignment.Left,
        double weight = FontWeights.Normal,
        double turn = 0
    ) =>
        context.DrawText(
            Rounded(new(x, y)),
            text,
            OxyColor.FromRgb(34, 34, 34),
            Font,
            size,
            weight,
            turn,
            alignment,
            VerticalAlignment.Middle,
            null
        );

    public void Draw(Shape shape, Pen pen, params IEnumerable<ScreenPoint> places)
    {
        var colour = OxyColor.Parse(pen.Colour);
        var points = places.Select(Rounded).ToList();
        if (shape == Shape.Area)
        {
            context.DrawPolygon(
                points,
                OxyColor.Parse(pen.Fill),
                colour,
                pen.Thickness,
                EdgeRenderingMode.PreferGeometricAccuracy,
                null,
                LineJoin.Round
            );
        }
        else if (shape == Shape.Line && points.Distinct().Skip(1).Any())
        {
            context.DrawLine(points, colour, pen.Thickness, EdgeRenderingMode.PreferGeometricAccuracy, pen.Dashes, LineJoin.Round);
        }
        else
        {
            var radius = pen.Thickness + 0.5;
            var fill = pen.IsHollow ? OxyColors.Undefined : colour;
            var stroke = pen.IsHollow ? colour : OxyColors.Undefined;
            foreach (var point in points.Distinct())
            {
                context.DrawEllipse(
                    new(point.X - radius, point.Y - radius, 2 * radius, 2 * radius),
                    fill,
                    stroke,
                    1.2,
                    EdgeRenderingMode.Automatic
                );
            }
        }
    }

    public XElement Finish()
    {
        context.Complete();
        context.Flush();
        stream.Position = 0;
        return XElement.Load(stream);
    }

    public void Dispose()
    {
        context.Dispose();
        stream.Dispose();
    }

    private static ScreenPoint Rounded(ScreenPoint point) => new(Math.Round(point.X, 1), Math.Round(point.Y, 1));
}
