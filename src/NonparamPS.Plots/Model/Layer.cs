namespace NonparamPS.Plots;

internal enum Shape
{
    Line,
    Dots,

    /// <summary>An outline that no vertical line crosses more than twice.</summary>
    Area,
}

/// <summary>A place in the data's units. An infinity is the edge of the picture.</summary>
internal readonly record struct Point(double X, double Y);

/// <summary>One thing drawn with one pen. Layers with the same label share an entry in the legend.</summary>
internal sealed record Layer(Shape Shape, Pen Pen, string? Label, IReadOnlyList<Point> Points)
{
    public static Layer Line(Pen pen, string? label, params IReadOnlyList<Point> points) => new(Shape.Line, pen, label, points);

    public static Layer Dots(Pen pen, string? label, params IReadOnlyList<Point> points) => new(Shape.Dots, pen, label, points);

    public static Layer Vertical(
        Pen pen,
        string? label,
        double x,
        double from = double.NegativeInfinity,
        double to = double.PositiveInfinity
    ) => Line(pen, label, new(x, from), new(x, to));

    public static Layer Horizontal(
        Pen pen,
        string? label,
        double y,
        double from = double.NegativeInfinity,
        double to = double.PositiveInfinity
    ) => Line(pen, label, new(from, y), new(to, y));

    /// <summary>
    /// Half the height of a box or bar, as a share of its row. One or two rows fill a tall picture, so theirs are slimmer.
    /// </summary>
    public static double HalfHeight(int rows) => Math.Min(0.26, 0.1 * rows);

    public static Layer Bar(string label, double left, double right, double bottom, double top) =>
        new(Shape.Area, Pen.Solid, label, [new(left, bottom), new(left, top), new(right, top), new(right, bottom)]);

    /// <summary>The same shape as a baseline's.</summary>
    public Layer AsBaseline() => this with { Pen = Shape == Shape.Area ? Pen.BaselineSolid : Pen.Baseline, Label = "baseline" };

    public static Layer Band(string label, IEnumerable<Point> lower, IEnumerable<Point> upper) =>
        new(Shape.Area, Pen.Band, label, [.. lower, .. upper.Reverse()]);
}
