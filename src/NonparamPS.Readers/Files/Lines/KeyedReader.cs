namespace NonparamPS.Readers;

/// <summary>A reader of lines whose records name their own fields, so that the columns grow as the file is read.</summary>
internal abstract class KeyedReader : FieldReader
{
    private readonly List<(ReadOnlyMemory<char> Text, long Record)> values = [];

    /// <summary>The names of the last record in its order, which the next most likely repeats.</summary>
    private readonly List<(string Name, int Position)> expected = [];
    private long record;
    private bool hasRecords;

    protected KeyedReader(TextSource source, FileRequest request, string format)
        : base(source, request)
    {
        Source = source;
        Report.Format = format;
        Columns.IsSparse = true;
    }

    protected TextSource Source { get; }

    /// <summary>How many fields the current record has been given.</summary>
    protected int FieldCount { get; private set; }

    protected void BeginRecord()
    {
        record++;
        FieldCount = 0;
    }

    /// <summary>A repeated name keeps its last value.</summary>
    protected void Set(ReadOnlySpan<char> name, ReadOnlyMemory<char> value)
    {
        var position = PositionOf(name);
        FieldCount = FieldCount < Limits.Columns ? FieldCount + 1 : throw Report.TooWide(Line);
        hasRecords = true;
        while (values.Count <= position)
        {
            values.Add(default);
        }

        if (position >= 0)
        {
            values[position] = (value, record);
        }
    }

    protected bool Has(ReadOnlySpan<char> name) => PositionOf(name) is >= 0 and var position && Field(position).Kind != CellKind.Absent;

    protected sealed override Cell Field(int position) =>
        position < values.Count && values[position].Record == record ? Cell.Of(values[position].Text.Span.Trim()) : Cell.Absent;

    protected override void Finish()
    {
        if (hasRecords)
        {
            Columns.RequireAllFound();
        }
    }

    private int PositionOf(ReadOnlySpan<char> name)
    {
        if (FieldCount == expected.Count)
        {
            expected.Add(("", -1));
        }

        if (!name.SequenceEqual(expected[FieldCount].Name.AsSpan()))
        {
            var text = name.ToString();
            expected[FieldCount] = (text, Columns.Add(text));
        }

        return expected[FieldCount].Position;
    }
}
