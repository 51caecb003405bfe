namespace NonparamPS.Readers;

/// <summary>How well a field of a document answers to a column; a later member beats an earlier one.</summary>
internal enum Fit
{
    None,

    /// <summary>The column leaves out the start of the field's path.</summary>
    Shortened,
    OtherCase,
    Exact,
}

/// <summary>A JSON object or an XML element, whose fields are seen by all the records inside it.</summary>
internal sealed class Scope(Scope? parent, string name, long number, long recordsBefore, int columns)
{
    private (object? Value, Fit Fit)[]? values;

    public Scope? Parent => parent;

    public string Name => name;

    /// <summary>Counts the scopes of a file as they open, which is the same each time that it is read.</summary>
    public long Number => number;

    public long RecordsBefore => recordsBefore;

    /// <summary>How many records lie inside; known once it is complete.</summary>
    public long Records { get; set; }

    /// <summary>Whether all its fields are known.</summary>
    public bool IsComplete { get; set; }

    /// <summary>All its fields, if whole records are wanted.</summary>
    public List<KeyValuePair<string, object?>>? Fields { get; private set; }

    public Fit FitOf(int column) => values is null ? Fit.None : values[column].Fit;

    public object? ValueOf(int column) => values![column].Value;

    /// <summary>Of two fields that fit equally well, the last is kept.</summary>
    public void Offer(int column, object? value, Fit fit)
    {
        if (!IsComplete && fit >= FitOf(column))
        {
            values ??= new (object?, Fit)[columns];
            values[column] = (value, fit);
        }
    }

    public void Keep(string field, object? value)
    {
        // An element may have millions of children, which are records and not its description.
        if (!IsComplete && (Fields ??= []).Count < Limits.Columns)
        {
            Fields.Add(new(field, value));
        }
    }

    public void CompleteFrom(Scope twin)
    {
        values = twin.values;
        Fields = twin.Fields;
        Records = twin.Records;
        IsComplete = true;
    }
}
