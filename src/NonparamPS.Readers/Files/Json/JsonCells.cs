namespace NonparamPS.Readers;

internal delegate Cell FieldAt(int position);

/// <summary>JSON inside the fields of a flat row. A list on the way to the value makes a record of each element.</summary>
internal sealed class JsonCells(FileRequest request, ColumnMap columns, FieldAt field)
{
    private readonly Dictionary<int, object?> opened = [];
    private IEnumerator<object?>? elements;
    private int listField;

    /// <summary>Parses those fields of the current row that wanted paths lead into.</summary>
    public void Load()
    {
        opened.Clear();
        elements = null;
        for (var column = 0; column < request.Columns.Count; column++)
        {
            if (columns.InnerPath(column) is not null && !opened.ContainsKey(columns[column]))
            {
                opened[columns[column]] = JsonValues.TryParse(field(columns[column]).Text);
            }
        }

        foreach (var column in request.ValuePositions)
        {
            if (elements is null && columns.InnerPath(column) is { } path)
            {
                listField = columns[column];
                elements = TreePath.Narrow(opened[listField], path).DefaultIfEmpty().GetEnumerator();
                MoveToNextElement();
            }
        }
    }

    public bool MoveToNextElement()
    {
        if (elements is null || !elements.MoveNext())
        {
            return false;
        }

        opened[listField] = elements.Current;
        return true;
    }

    public Cell CellOf(int column) =>
        TreePath.TryFind(opened[columns[column]], columns.InnerPath(column)!, out var value) ? Tree.CellOf(value) : Cell.Absent;

    /// <summary>Null unless the field holds JSON that a wanted path leads into.</summary>
    public object? Opened(int position) => columns.HasInnerPaths && opened.TryGetValue(position, out var value) ? value : null;

    public void Explore()
    {
        for (var position = 0; position < columns.Names.Count; position++)
        {
            if (JsonValues.TryParse(field(position).Text) is { } inside)
            {
                columns.Offer(TreePath.List(inside, columns.Names[position]));
            }
        }
    }
}
