namespace NonparamPS.Commands;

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
            prefix =
                i == 0 ? current[i]
                : prefixes.TryGetValue(step, out var known) ? known
                : prefixes[step] = prefixes.Count;
        }

        if (!byPrefix.TryGetValue(prefix, out var group))
        {
            All.Add(byPrefix[prefix] = group = new(plan, [.. current.Select((key, i) => keys[i].Names[key])]));
        }

        return group;
    }
}
