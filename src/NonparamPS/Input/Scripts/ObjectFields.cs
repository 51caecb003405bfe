namespace NonparamPS.Commands;

/// <summary>The fields that a script block reads from an object, as the record that its formula takes.</summary>
internal sealed class ObjectFields(ScriptColumn[] columns) : IRecord
{
    private readonly object?[] values = new object?[columns.Length];
    private readonly bool[] present = new bool[columns.Length];

    public Place Place { get; private set; }

    public Cell this[int column] => present[column] ? columns[column].CellOf(values[column]) : Cell.Absent;

    /// <summary>False if a field is of a kind that only PowerShell can compute with.</summary>
    public bool TryLoad(ObjectRecord record)
    {
        Place = record.Place;
        for (var i = 0; i < columns.Length; i++)
        {
            if (!columns[i].TryFindPlain(record.Current, out values[i], out present[i]))
            {
                return false;
            }
        }

        return true;
    }
}
