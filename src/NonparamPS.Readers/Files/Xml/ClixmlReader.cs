using Pair = System.Collections.Generic.KeyValuePair<string, object?>;

namespace NonparamPS.Readers;

/// <summary>What Export-Clixml writes: a record for each object, or for each element of a list on the path of the value.</summary>
internal sealed class ClixmlReader : RecordReader
{
    /// <summary>How many objects are searched for paths to suggest.</summary>
    private const int ObjectsExplored = 20;
    private readonly FileRequest request;
    private readonly XmlNodes nodes;
    private readonly ClixmlObjects objects;
    private readonly IEnumerator<object?> records;
    private readonly ColumnMap columns;
    private readonly Pair[] bare = new Pair[1];
    private Pair[] fields = [];
    private long count;

    public ClixmlReader(TextSource source, FileRequest request)
        : base(source)
    {
        Report.Format = "CLIXML";
        this.request = request;
        nodes = new XmlNodes(source);
        objects = new ClixmlObjects(nodes, Report);
        columns = new ColumnMap(request, Report) { IsSparse = true };
        var valuePath = request.ValueNames.FirstOrDefault()?.Text;
        records = objects.All().SelectMany(item => valuePath is null ? [item] : TreePath.Narrow(item, valuePath)).GetEnumerator();
    }

    public override bool IsNested => true;

    public override IEnumerable<string> Names => columns.EverNamed;

    public override Cell this[int column] => TryFind(column, out var value) ? Tree.CellOf(value) : Cell.Absent;

    public static bool Recognizes(ReadOnlySpan<char> opening) => opening.IndexOf("<Objs ".AsSpan()) is >= 0 and < 100;

    public override bool Read()
    {
        if (!records.MoveNext())
        {
            if (count > 0)
            {
                columns.RequireAllFound();
            }

            return false;
        }

        Line = objects.Line;
        Bind(records.Current);
        if (count++ < ObjectsExplored)
        {
            columns.Offer(TreePath.List(fields, "").Take(Limits.Columns));
        }

        for (var column = 0; column < request.Columns.Count; column++)
        {
            if (TryFind(column, out _))
            {
                columns.MarkFound(column);
            }
        }

        return true;
    }

    public override object? Whole() => records.Current;

    public override void Dispose()
    {
        records.Dispose();
        nodes.Dispose();
        base.Dispose();
    }

    private void Bind(object? item)
    {
        bare[0] = new("", item);
        var isOpened = item is Pair[] || (item is TimeSpan && !request.WantsOnlyValue);
        fields = isOpened ? (Pair[])TreePath.Open(item)! : bare;
        if (!fields.Select(field => field.Key).SequenceEqual(columns.Names))
        {
            columns.Bind(fields.Select(field => field.Key));
        }
    }

    private bool TryFind(int column, out object? value)
    {
        value = null;
        return columns[column] >= 0 && TreePath.TryFind(fields[columns[column]].Value, columns.InnerPath(column) ?? "", out value);
    }
}
