using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>CSV, TSV and the like; a plain list is a table with one column and no need of a header.</summary>
internal sealed class DelimitedReader : RecordReader
{
    private const int LongestFooter = 6;
    private readonly FileRequest request;
    private readonly ColumnMap columns;
    private readonly DataRows rows;
    private readonly CellStore cells;
    private readonly int wanted;
    private readonly bool hasHeader;
    private string[] whole = [];
    private int totals;
    private Place firstTotal;
    private bool readAhead;

    public DelimitedReader(TextSource source, FileRequest request)
        : base(source)
    {
        this.request = request;
        wanted = request.Columns.Count;
        cells = new CellStore(wanted);
        var layout = TableLayout.Detect(source, request);
        hasHeader = layout.Header is not null;
        columns = new ColumnMap(request, Report);
        columns.Bind(layout.Header?.Names ?? [""]);
        rows = new DataRows(source, layout);
        readAhead = rows.Read();
        if (hasHeader || readAhead)
        {
            columns.RequireAllFound();
        }

        layout.WarnOfDoubts(Report);
        if (readAhead && source.IsPlain && layout.Header is { Fields.Length: > 1 } header && rows.Row.Count == header.Fields.Length)
        {
            Plain = new PlainTable(rows.Row.Line, layout.Delimiter, header.Fields.Length, columns.Positions, rows.NeedsCare);
        }

        if (request.ResumeAt is { } start)
        {
            rows.JumpTo(start, source, layout.Delimiter);
            readAhead = false;
        }
    }

    public override PlainLayout? Plain { get; }

    public override Cell this[int column]
    {
        [MethodImpl(Jit.Optimized)]
        get => cells[column];
    }

    [MethodImpl(Jit.Optimized)]
    public override bool Read()
    {
        if (!readAhead && !rows.Read())
        {
            WarnOfFooter();
            return false;
        }

        readAhead = false;
        Keep(rows.Row);
        return !rows.IsTotal || ++totals > 1 || IsFollowedByRecord();
    }

    public override object? Whole() => hasHeader ? columns.Pair(field => field < whole.Length ? whole[field] : null) : whole[0];

    [MethodImpl(Jit.Optimized)]
    private void Keep(CsvRows row)
    {
        Line = row.Line;
        whole = request.WholeRecords ? row.ToArray() : whole;
        cells.Rewind();
        for (var column = 0; column < wanted; column++)
        {
            cells[column] = columns[column] is >= 0 and var field && field < row.Count ? Cell.Of(row[field]) : Cell.Absent;
        }
    }

    /// <summary>"Total" is a label like any other, unless the last row alone has it.</summary>
    private bool IsFollowedByRecord()
    {
        firstTotal = Place;
        readAhead = rows.Read();
        if (!readAhead)
        {
            Report.Warn(
                FileWarningKind.TotalRow,
                $"Left out {Place}: it is a row of totals. If it is an observation, give it another label."
            );
        }

        return readAhead;
    }

    private void WarnOfFooter()
    {
        if (totals == 1 && Line - firstTotal.Number is > 0 and <= LongestFooter)
        {
            Report.Warn(
                FileWarningKind.TotalRow,
                $"Counted {firstTotal} and the rows after it, which look like totals. If they are, remove them."
            );
        }
    }
}
