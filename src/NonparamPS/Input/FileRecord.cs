namespace NonparamPS.Commands;

/// <summary>A file's records for a plan with script blocks, which are given each record as an object.</summary>
internal sealed class FileRecord(RecordReader reader, IReadOnlyList<Selector> fields) : IRecord
{
    private readonly object?[] values = new object?[fields.Count];
    private readonly int[] columns = [.. fields.Select((_, i) => fields.Take(i).Count(field => field.Script is null))];

    public Place Place => reader.Place;

    public Cell this[int column] => fields[column].Script is null ? reader[columns[column]] : Cells.Of(values[column]);

    public FileRecord Load()
    {
        var whole = ToPowerShell(reader.Whole());
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = fields[i].Script?.Run(whole, Place);
        }

        return this;
    }

    private static object? ToPowerShell(object? value)
    {
        if (value is not KeyValuePair<string, object?>[] pairs)
        {
            return value is object?[] items ? Array.ConvertAll(items, ToPowerShell) : value;
        }

        var record = new PSObject();
        foreach (var pair in pairs.Where(pair => CanBeProperty(pair.Key) && record.Properties[pair.Key] is null))
        {
            record.Properties.Add(new PSNoteProperty(pair.Key, ToPowerShell(pair.Value)), preValidated: true);
        }

        return record;
    }

    private static bool CanBeProperty(string name) =>
        name.ToUpperInvariant() is not ("" or "PSOBJECT" or "PSBASE" or "PSADAPTED" or "PSEXTENDED" or "PSTYPENAMES");
}
