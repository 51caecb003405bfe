namespace NonparamPS.Readers;

/// <summary>Where the wanted columns stand under the current header of a file, which may have several headers.</summary>
internal sealed class ColumnMap(FileRequest request, FileReport report)
{
    private const int MostRemembered = 1000;
    private readonly int[] positions = new int[request.Columns.Count];
    private readonly bool[] found = new bool[request.Columns.Count];
    private readonly List<string> everNamed = [];

    public string[] Names { get; private set; } = [];

    /// <summary>The field that holds this column of the request, or -1.</summary>
    public int this[int column] => positions[column];

    public int[] Positions => [.. positions];

    public bool HasAllRequired => found.Take(request.FirstOptional).All(isFound => isFound);

    public void Bind(string[] names)
    {
        Names = names;
        everNamed.AddRange([.. names.Except(everNamed).Take(MostRemembered - everNamed.Count)]);
        for (var column = 0; column < positions.Length; column++)
        {
            positions[column] = Find(request.Columns[column]);
            found[column] |= positions[column] >= 0;
        }
    }

    public void RequireAllFound()
    {
        var lacking = Array.IndexOf(found, false);
        if (lacking >= 0 && lacking < request.FirstOptional)
        {
            throw report.NotFound(request.Columns[lacking], everNamed);
        }
    }

    public KeyValuePair<string, object?>[] Pair(Func<int, string?> field) =>
        [.. Names.Select((name, position) => new KeyValuePair<string, object?>(name, field(position)))];

    private int Find(ColumnName? column)
    {
        try
        {
            return column?.IndexIn(Names) ?? (Names.Length == 1 ? 0 : -1);
        }
        catch (ReadException ambiguity)
        {
            throw report.Error(ambiguity.Error, ambiguity.Message);
        }
    }
}
