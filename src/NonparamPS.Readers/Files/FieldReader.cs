using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>A reader whose rows are flat lists of named fields. It picks the wanted cells, and follows paths into JSON in a field.</summary>
internal abstract class FieldReader : RecordReader
{
    /// <summary>How many rows are searched for paths to suggest.</summary>
    private const int RowsExplored = 20;
    private readonly CellStore cells;
    private readonly int wanted;
    private readonly JsonCells json;
    private int explored;

    protected FieldReader(IFileContent content, FileRequest request)
        : base(content)
    {
        Request = request;
        wanted = request.Columns.Count;
        cells = new CellStore(wanted);
        Columns = new ColumnMap(request, Report);
        json = new JsonCells(request, Columns, Field);
    }

    public override IEnumerable<string> Names => Columns.EverNamed;

    public override bool IsNested => Columns.HasInnerPaths;

    protected FileRequest Request { get; }

    protected ColumnMap Columns { get; }

    public sealed override Cell this[int column]
    {
        [MethodImpl(Jit.Optimized)]
        get => cells[column];
    }

    [MethodImpl(Jit.Optimized)]
    public sealed override bool Read()
    {
        if (!(Columns.HasInnerPaths && json.MoveToNextElement()) && !MoveToRow())
        {
            return false;
        }

        cells.Rewind();
        for (var column = 0; column < wanted; column++)
        {
            var cell = Columns[column] >= 0 ? CellOf(column) : Cell.Absent;
            cells[column] = cell;
            if (cell.Kind != CellKind.Absent)
            {
                Columns.MarkFound(column);
            }
        }

        return true;
    }

    public override object? Whole() => Columns.Pair(position => json.Opened(position) ?? Tree.ObjectOf(Field(position)));

    protected abstract bool ReadRow();

    /// <summary>The field at this position of <see cref="ColumnMap.Names"/>, valid until another is asked for.</summary>
    protected abstract Cell Field(int position);

    /// <summary>Called when the last row has been read.</summary>
    protected virtual void Finish() => Columns.RequireAllFound();

    /// <summary>Notes the paths inside the current row's fields, so that they can be suggested.</summary>
    protected void Explore() => json.Explore();

    [MethodImpl(Jit.Inlined)]
    private Cell CellOf(int column) => Columns.InnerPath(column) is null ? Field(Columns[column]) : json.CellOf(column);

    [MethodImpl(Jit.Inlined)]
    private bool MoveToRow()
    {
        if (!ReadRow())
        {
            Finish();
            return false;
        }

        if (explored < RowsExplored)
        {
            explored++;
            if (Request.ListsNames || !Columns.HasAllRequired)
            {
                Explore();
            }
        }

        if (Columns.HasInnerPaths)
        {
            json.Load();
        }

        return true;
    }
}
