namespace NonparamPS.Commands;

/// <summary>PowerShell objects, one at a time, as records. A field that some of them lack is missing; one that all lack is an error.</summary>
internal sealed class ObjectRecord(IReadOnlyList<Selector> fields, string source) : IRecord
{
    private readonly object?[] values = new object?[fields.Count];
    private readonly bool[] present = new bool[fields.Count];
    private readonly bool[] seen = new bool[fields.Count];
    private readonly List<object> examples = [];

    public long Rows { get; private set; }

    /// <summary>Whether any item had fields of its own.</summary>
    public bool HasObjects { get; private set; }

    /// <summary>Whether the items have the columns that Get-Tally writes.</summary>
    public bool HasTallyRows => HasObjects && !TallyRows.OwnColumns.Except(Selector.NamesOf(examples[0])).Any();

    public Place Place => new("row", Rows, source);

    public Cell this[int column] => present[column] ? Cells.Of(values[column]) : Cell.Absent;

    public bool HasSeen(int column) => seen[column];

    public void Skip(int rows) => Rows += rows;

    /// <summary>Moves to the next item. If scalars stand for themselves, such an item is the value, whatever the selectors say.</summary>
    public ObjectRecord Load(object? item, bool scalarsStandAlone = false)
    {
        Rows++;
        var isScalar = Cells.IsScalar(item);
        HasObjects |= !isScalar;
        if (examples.Count < 10 && item is not null)
        {
            examples.Add(item);
        }

        for (var i = 0; i < values.Length; i++)
        {
            if (isScalar && (scalarsStandAlone || item is null))
            {
                (present[i], values[i]) = fields[i].Parameter == nameof(Plan.Frequency) ? (true, 1) : (i == 0, item);
                seen[i] |= present[i] && item is not null;
                continue;
            }

            seen[i] |= present[i] = fields[i].TryRead(item, Place, out values[i]);
            if (!present[i] && (fields[i].Text is null || (!seen[i] && fields[i].Parameter == nameof(Plan.Frequency))))
            {
                throw NotFound(fields[i], [item!]);
            }
        }

        return this;
    }

    /// <summary>Raises PropertyNotFound if no item had this field.</summary>
    public void Require(int column)
    {
        if (!seen[column] && examples.Count > 0)
        {
            throw NotFound(fields[column], examples);
        }
    }

    private ReadException NotFound(Selector field, List<object> items)
    {
        if (Cells.Unwrap(items[0])!.GetType().Namespace == "Microsoft.PowerShell.Commands.Internal.Format")
        {
            return new(
                ReadError.PropertyNotFound,
                $"The items of {source} are formatted text, not data. Take Format-Table or Format-List out of the pipeline."
            );
        }

        var names = ColumnName.List(items.SelectMany(Selector.NamesOf));
        return new(
            ReadError.PropertyNotFound,
            items.All(item => Cells.Unwrap(item) is FileInfo)
                    ? $"The items of {source} are files. To read what is in them, use -Path; to analyse the files themselves, give -{field.Parameter} one of: {names}."
                : field.Text is null ? $"The items of {source} are objects, so name the value with -Property. They have: {names}."
                : HasObjects ? $"No item of {source} has '{field.Text}', given as -{field.Parameter}. They have: {names}."
                : $"The items of {source} are plain values, which have no '{field.Text}'. Leave -{field.Parameter} out or, to read a file, use -Path."
        );
    }
}
