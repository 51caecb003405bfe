using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Drops the points that would be drawn on top of another, so that a picture's size does not follow its data's.</summary>
internal static class Thinning
{
    private const int Columns = 400;
    private const int Rows = 250;
    private const int MostDots = 900;

    /// <summary>For a path that never turns back: its first point, and its last in each cell of a fine grid.</summary>
    public static List<Point> Path(IEnumerable<Point> points, Axis x, Axis y)
    {
        var kept = new List<Point>();
        var previous = -1;
        foreach (var point in Checked(points))
        {
            var cell = Cell(point, x, y, Columns);
            if (cell == previous && kept.Count > 1)
            {
                kept[kept.Count - 1] = point;
                continue;
            }

            kept.Add(point);
            previous = cell;
        }

        return kept;
    }

    /// <summary>A distribution function that rises from 0 in a step to each of the points.</summary>
    public static List<Point> Stairs(IEnumerable<Point> tops, Axis x, Axis y)
    {
        var corners = new List<Point>();
        var height = 0.0;
        foreach (var top in Path(tops, x, y))
        {
            corners.Add(top with { Y = height });
            corners.Add(top);
            height = top.Y;
        }

        return corners;
    }

    /// <summary>One dot for each cell that has any, so that a dot on its own always stays. Cells widen until few enough are left.</summary>
    public static List<Point> Dots(IEnumerable<Point> points, Axis x, Axis y, int columns = Columns)
    {
        var taken = new bool[(columns + 1) * (Rows + 1)];
        var kept = new List<Point>();
        foreach (var point in Checked(points))
        {
            var cell = Cell(point, x, y, columns);
            if (!taken[cell])
            {
                taken[cell] = true;
                kept.Add(point);
            }
        }

        return kept.Count <= MostDots ? kept : Dots(kept, x, y, columns * 3 / 4);
    }

    private static int Cell(Point point, Axis x, Axis y, int columns) =>
        ((int)(x.Share(point.X) * columns) * (Rows + 1)) + (int)(y.Share(point.Y) * Rows);

    private static IEnumerable<Point> Checked(IEnumerable<Point> points)
    {
        var seen = 0;
        foreach (var point in points)
        {
            Work.Checkpoint(++seen);
            yield return point;
        }
    }
}
