namespace NonparamPS.Calibration;

/// <summary>One figure of a table. Passed is null where the figure is shown but not judged.</summary>
internal readonly record struct Cell(string Text, bool? Passed = null)
{
    public static Cell Blank { get; } = new("");

    public override string ToString() => Passed == false ? $"{Text} FAILED" : Text;
}

internal sealed record Row(string Name, IReadOnlyList<Cell> Cells)
{
    public bool HasFailed => Cells.Any(cell => cell.Passed == false);

    public override string ToString() => $"| {Name} | {string.Join(" | ", Cells)} |";
}

/// <summary>What a study found. The first heading stands over the rows' names.</summary>
internal sealed record Table(IReadOnlyList<string> Headings, IReadOnlyList<Row> Rows)
{
    public int Passed => Rows.Sum(row => row.Cells.Count(cell => cell.Passed == true));

    public int Failed => Rows.Sum(row => row.Cells.Count(cell => cell.Passed == false));

    /// <summary>Works out every cell from its row and column numbers, on all cores.</summary>
    public static Table Fill(string corner, IReadOnlyList<string> rows, IReadOnlyList<string> columns, Func<int, int, Cell> cell)
    {
        var cells = rows.Select(_ => new Cell[columns.Count]).ToArray();
        Work.InParallel(rows.Count * columns.Count, index =>
        {
            var (row, column) = Math.DivRem(index, columns.Count);

            // The replicates of one cell share their null distributions, as the groups of one command do.
            using var sharing = new Work(null, CancellationToken.None);
            cells[row][column] = cell(row, column);
        });
        return new([corner, .. columns], [.. rows.Select((name, row) => new Row(name, cells[row]))]);
    }

    public string ToMarkdown()
    {
        var heading = $"| {string.Join(" | ", Headings)} |";
        var rule = "|" + string.Concat(Headings.Select(_ => "---|"));
        return string.Join('\n', [heading, rule, .. Rows.Select(row => row.ToString())]);
    }
}
