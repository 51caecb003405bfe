namespace NonparamPS.Commands;

/// <summary>The rows that share their -GroupBy keys: one sample, or one for each -CompareBy level.</summary>
internal sealed class Group(Plan plan, string[] keys)
{
    private readonly Dictionary<int, Bucket> levels = [];
    private Bucket? first;

    public IReadOnlyList<string> Keys => keys;

    public string? Label =>
        keys.Length == 0 ? null
        : keys.All(key => key.Length == 0) ? ""
        : string.Join(", ", keys);

    /// <summary>Rows that had no level.</summary>
    public long Unassigned { get; set; }

    /// <summary>The sample, when there are no levels.</summary>
    public Bucket Only => first ??= At(0);

    /// <summary>The samples by the position of their level, in order of first appearance in the whole input.</summary>
    public IEnumerable<KeyValuePair<int, Bucket>> Levels => levels.OrderBy(level => level.Key);

    public Bucket At(int level) => levels.TryGetValue(level, out var bucket) ? bucket : levels[level] = new(plan);
}
