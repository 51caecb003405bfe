namespace NonparamPS.Commands;

/// <summary>The rows that share their -GroupBy keys: one sample, or one for each -CompareBy level.</summary>
internal sealed class Group(Plan plan, string[] keys)
{
    private readonly Dictionary<int, Bucket> levels = [];
    private Bucket? first;

    public IReadOnlyList<string> Keys => keys;

    public string? Label => keys.Length == 0 ? null : keys.All(key => key.Length == 0) ? "" : string.Join(", ", keys);

    /// <summary>Rows that had no level.</summary>
    public long Unassigned { get; set; }

    /// <summary>The sample, when there are no levels.</summary>
    public Bucket Only => first ??= At(0);

    /// <summary>The samples by the position of their level, in order of first appearance in the whole input.</summary>
    public IEnumerable<KeyValuePair<int, Bucket>> Levels => levels.OrderBy(level => level.Key);

    public Bucket At(int level) => levels.TryGetValue(level, out var bucket) ? bucket : levels[level] = new(plan);
}

/// <summary>Finds the group of each record, making new ones in order of first appearance.</summary>
internal sealed class Groups(Plan plan)
{
    private readonly LabelTable[] keys = [.. plan.GroupBy.Select(_ => new LabelTable())];
    private readonly int[] current = new int[plan.GroupBy.Count];

    /// <summary>Numbers each combination of leading keys, from the number of those before the last and the last.</summary>
    private readonly Dictionary<(int Depth, int Leading, int Key), int> prefixes = [];
    private readonly Dictionary<int, Group> byPrefix = [];

    public List<Group> All { get; } = plan.GroupBy.Count == 0 ? [new(plan, [])] : [];

    /// <summary>The keys are the fields after the first.</summary>
    public Group Of(IRecord record)
    {
        if (keys.Length == 0)
        {
            return All[0];
        }

        var prefix = 0;
        for (var i = 0; i < keys.Length; i++)
        {
            current[i] = keys[i].Add(LabelTable.TextOf(record[1 + i]));
            var step = (i, prefix, current[i]);
            prefix = i == 0 ? current[i] : prefixes.TryGetValue(step, out var known) ? known : prefixes[step] = prefixes.Count;
        }

        if (!byPrefix.TryGetValue(prefix, out var group))
        {
            All.Add(byPrefix[prefix] = group = new(plan, [.. current.Select((key, i) => keys[i].Names[key])]));
        }

        return group;
    }
}
