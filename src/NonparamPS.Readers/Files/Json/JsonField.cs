namespace NonparamPS.Readers;

/// <summary>How well a field answers to a wanted column; a later member beats an earlier one.</summary>
internal enum JsonMatch
{
    None,
    OnlyValue,
    NestedWildcard,
    Wildcard,
    PathInOtherCase,
    Path,
    NameInOtherCase,
    Name,
}

/// <summary>A place in the records, such as <c>timing.ms</c>. Its name is compared with the wanted ones only once.</summary>
internal sealed class JsonField
{
    private Dictionary<int, JsonField>? children;

    /// <summary>The record itself.</summary>
    public JsonField() { }

    public JsonField(JsonField parent, string name, byte[] written, IReadOnlyList<ColumnName?> wanted)
    {
        var nested = parent.Path is not null;
        var path = nested ? $"{parent.Path}.{name.Trim()}" : name.Trim();
        Path = path;
        Written = written;
        Matches = [.. wanted.Select(column => Match(column, path, nested))];
    }

    public string? Path { get; }

    /// <summary>One for each wanted column.</summary>
    public JsonMatch[] Matches { get; } = [];

    private byte[] Written { get; } = [];

    public JsonField? Find(ReadOnlySpan<byte> written) =>
        children is not null && children.TryGetValue(Hash(written), out var child) && written.SequenceEqual(child.Written) ? child : null;

    public void Remember(JsonField child) => (children ??= [])[Hash(child.Written)] = child;

    private static JsonMatch Match(ColumnName? column, string path, bool nested) =>
        column switch
        {
            null => JsonMatch.OnlyValue,
            _ when column.Text == path => nested ? JsonMatch.Path : JsonMatch.Name,
            _ when column.Is(path) => nested ? JsonMatch.PathInOtherCase : JsonMatch.NameInOtherCase,
            _ when column.Fits(path) => nested ? JsonMatch.NestedWildcard : JsonMatch.Wildcard,
            _ => JsonMatch.None,
        };

    private static int Hash(ReadOnlySpan<byte> written)
    {
        var hash = 0;
        foreach (var value in written)
        {
            hash = (hash * 257) + value;
        }

        return hash;
    }
}
