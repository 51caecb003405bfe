namespace NonparamPS.Readers;

/// <summary>The rows of a delimited file or of a sheet, before any is judged.</summary>
internal abstract class Rows
{
    public long Line { get; protected set; }

    public int Count { get; protected set; }

    /// <summary>Only the last row of a file can lack a line end.</summary>
    public bool WasEnded { get; protected set; } = true;

    /// <summary>Trimmed, and valid until the next field is asked for.</summary>
    public abstract ReadOnlySpan<char> this[int field] { get; }

    public abstract bool Read();

    public virtual Cell CellAt(int field) => Cell.Of(this[field]);

    /// <summary>Whether the fields from this one on are all empty.</summary>
    public bool IsEmptyFrom(int field)
    {
        while (field < Count && this[field].IsEmpty)
        {
            field++;
        }

        return field >= Count;
    }

    public string[] ToArray()
    {
        var fields = new string[Count];
        for (var field = 0; field < fields.Length; field++)
        {
            fields[field] = this[field].ToString();
        }

        return fields;
    }
}
