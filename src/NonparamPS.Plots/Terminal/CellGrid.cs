namespace NonparamPS.Plots;

/// <summary>A picture's layers as character cells, each holding the last pen that touched it.</summary>
internal sealed class CellGrid
{
    private readonly Picture picture;
    private readonly Pen?[][] cells;
    private readonly int columns;

    public CellGrid(Picture picture, int columns, int rows)
    {
        this.picture = picture;
        this.columns = columns;
        cells = [.. Enumerable.Range(0, rows).Select(_ => new Pen?[columns])];
        foreach (var layer in picture.Layers)
        {
            foreach (var (column, row) in Covered(layer))
            {
                cells[row][column] = layer.Pen;
            }
        }
    }

    /// <summary>From the top down.</summary>
    public IReadOnlyList<Pen?[]> Rows => cells;

    public int Column(double share) => Nearest(share * (columns - 1));

    public int Row(double share) =>
        picture.Y.Rows is null ? Nearest((1 - share) * (cells.Length - 1)) : Math.Min(cells.Length - 1, (int)((1 - share) * cells.Length));

    private static int Nearest(double place) => (int)(place + 0.5);

    private static IEnumerable<Cell> Joined(List<Cell> corners) =>
        corners.Take(1).Concat(corners.Zip(corners.Skip(1), Segment).SelectMany(segment => segment));

    private static IEnumerable<Cell> Segment(Cell from, Cell to)
    {
        var steps = Math.Max(Math.Abs(to.Column - from.Column), Math.Abs(to.Row - from.Row));
        int Between(int start, int end, int step) => Nearest(start + ((double)(end - start) * step / steps));
        return Enumerable.Range(1, steps).Select(step => new Cell(Between(from.Column, to.Column, step), Between(from.Row, to.Row, step)));
    }

    private static IEnumerable<Cell> Filled(IEnumerable<Cell> outline) =>
        outline
            .GroupBy(cell => cell.Column, cell => cell.Row)
            .SelectMany(rows => Enumerable.Range(rows.Min(), rows.Max() - rows.Min() + 1).Select(row => new Cell(rows.Key, row)));

    private IEnumerable<Cell> Covered(Layer layer)
    {
        List<Cell> corners = [.. layer.Points.Select(point => new Cell(Column(picture.X.Share(point.X)), Row(picture.Y.Share(point.Y))))];
        return layer.Shape switch
        {
            Shape.Dots => corners,
            Shape.Line => Joined(corners),
            _ => Filled(Joined([.. corners, corners[0]])),
        };
    }

    private readonly record struct Cell(int Column, int Row);
}
