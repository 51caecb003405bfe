namespace NonparamPS.Commands;

/// <summary>How the results of one area of the module are shown.</summary>
internal abstract class ViewSet
{
    public static IReadOnlyList<ViewSet> All { get; } = [new TestViews(), new VerdictViews(), new TimeViews(), new ToolViews()];

    public abstract IEnumerable<TableView> Tables { get; }

    /// <summary>The text of a cell that this area computes or formats in its own way; null leaves it to <see cref="CellText"/>.</summary>
    public virtual string? Cell(ShownRow row, string name) => null;

    /// <summary>The text of a line of a block, where it says more than the cell of that name. An empty one is left out.</summary>
    public virtual string? Line(ShownRow row, string name) => null;
}
