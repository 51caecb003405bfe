namespace NonparamPS.Engine;

/// <summary>The blocks that have every level, each with its median in each, and the names of those that lack one.</summary>
internal sealed record CompleteBlocks(List<(string Name, double[] Values)> Blocks, List<string> Incomplete)
{
    public static CompleteBlocks Of(IReadOnlyList<Tally> levels)
    {
        var positions = new Dictionary<string, int>(levels[0].Parts?.Count ?? 0, StringComparer.Ordinal);
        List<(string Name, double[] Values)> blocks = [];
        List<int> filled = [];
        for (var level = 0; level < levels.Count; level++)
        {
            var parts = levels[level].Parts ?? [];
            for (var i = 0; i < parts.Count; i++)
            {
                Work.Checkpoint(i);
                var (name, values) = parts[i];

                // Levels usually list their blocks in the same order, which saves looking them up.
                var position = i;
                if ((i >= blocks.Count || blocks[i].Name != name) && !positions.TryGetValue(name, out position))
                {
                    position = blocks.Count;
                    positions.Add(name, position);
                    blocks.Add((name, new double[levels.Count]));
                    filled.Add(0);
                }

                if (values.N > 0)
                {
                    blocks[position].Values[level] = values.Distinct == 1 ? values.Minimum : values.Median;
                    filled[position]++;
                }
            }
        }

        return new(
            [.. blocks.Where((_, i) => filled[i] == levels.Count)],
            [.. blocks.Where((_, i) => filled[i] < levels.Count).Select(block => block.Name)]
        );
    }
}
