namespace NonparamPS.Commands;

/// <summary>The collected samples, and which of them are compared with which.</summary>
internal sealed class Dataset
{
    private const int LeastParallel = 50_000;
    private readonly Plan plan;
    private readonly Collector input;
    private readonly int? namedBaseline;
    private readonly Dictionary<string, Group>? references;
    private readonly Bucket? sharedReference;

    /// <param name="reference">The values of -Reference, if it was given.</param>
    /// <param name="referenceIsGrouped">Whether they carry the group keys; if not, every group is compared with all of them.</param>
    public Dataset(Plan plan, Collector input, Collector? reference, bool referenceIsGrouped, object? baseline)
    {
        (this.plan, this.input, Groups) = (plan, input, input.Groups);
        if (reference is not null && referenceIsGrouped)
        {
            references = reference.Groups.ToDictionary(Key, StringComparer.OrdinalIgnoreCase);
            var present = new HashSet<string>(Groups.Select(Key), StringComparer.OrdinalIgnoreCase);
            Groups = [.. Groups, .. reference.Groups.Where(group => !present.Contains(Key(group))).Select(group => Empty([.. group.Keys]))];
        }
        else if (reference is not null)
        {
            sharedReference = reference.Groups.FirstOrDefault()?.Only ?? new(plan);
        }

        Groups = Groups.Count > 0 ? Groups : [Empty([])];
        namedBaseline = baseline is null || input.Levels.Names.Count == 0 ? null : FindLevel(baseline);
        List<Bucket> large =
        [
            .. input
                .Groups.Concat(reference?.Groups ?? [])
                .SelectMany(group => group.Levels)
                .Select(level => level.Value)
                .Where(bucket => bucket.N >= LeastParallel),
        ];
        if (!plan.KeepsOrder && large.Count > 1)
        {
            Work.InParallel(large.Count, i => large[i].ToTally(), "Sorting");
        }
    }

    /// <summary>Never empty: without any input there is one group without observations.</summary>
    public IReadOnlyList<Group> Groups { get; }

    public bool HasBaseline => namedBaseline is not null;

    public IReadOnlyList<string> LevelNames => input.Levels.Names;

    private int Baseline => namedBaseline ?? 0;

    /// <summary>The group's levels, the baseline or reference first.</summary>
    public IReadOnlyList<Tally> Levels(Group group)
    {
        if (plan.CompareBy is null)
        {
            return [Reference(group), group.Only.ToTally()];
        }

        List<Tally> levels = [.. group.Levels.OrderBy(level => level.Key != Baseline).Select(level => level.Value.ToTally())];
        return HasBaseline && !Has(group, Baseline) ? throw NoBaseline() : levels;
    }

    /// <summary>Each other level with the baseline. A side that the group lacks is an empty sample.</summary>
    public IEnumerable<(Tally Sample, Tally Reference)> Pairs(Group group)
    {
        var reference = Reference(group);
        List<Tally> others = plan.CompareBy is null
            ? [group.Only.ToTally()]
            : [.. group.Levels.Where(level => level.Key != Baseline).Select(level => level.Value.ToTally())];
        return others
            .DefaultIfEmpty(Nothing(group, input.Levels.Names.Count == 2 ? input.Levels.Names[1 - Baseline] : null))
            .Select(sample => (sample, reference));
    }

    /// <summary>Raises the error that fits a group which lacks the baseline, or has nothing else.</summary>
    public void RequireComparable(Group group)
    {
        if (plan.CompareBy is not null && input.Levels.Names.Count > 0 && !Has(group, Baseline))
        {
            throw NoBaseline();
        }

        if (plan.CompareBy is not null && group.Levels.Count() == 1)
        {
            throw AnalysisException.TooFew(
                $"The only level of '{plan.CompareBy.Text}' is {Words.Quote(input.Levels.Names[Baseline])}, so there is nothing to compare it with. Check -CompareBy."
            );
        }
    }

    private static string Key(Group group) => string.Join("\0", group.Keys);

    private static bool Has(Group group, int level) => group.Levels.Any(present => present.Key == level);

    private static Tally Nothing(Group group, string? level) =>
        new([])
        {
            Origin = new()
            {
                Group = group.Label,
                Level = level,
                Unassigned = group.Unassigned,
            },
        };

    /// <summary>Among versions, 1.10 is not 1.1; among numbers it is.</summary>
    private int FindLevel(object baseline)
    {
        var typed = Arguments.AsTyped(baseline);
        return input.Levels.Find(typed)
            ?? (input.HasNumericLevels ? input.Levels.Find(Cells.LabelOf(baseline)) : null)
            ?? throw new AnalysisException(
                AnalysisError.BaselineNotFound,
                $"-Baseline {Words.Quote(typed)} is not a level of '{plan.CompareBy?.Text}'. The levels are: {ColumnName.List(input.Levels.Names)}."
            );
    }

    private AnalysisException NoBaseline() =>
        new(
            AnalysisError.BaselineNotFound,
            $"There are no rows of the baseline {Words.Quote(input.Levels.Names[Baseline])}. Filter this group out, or choose another -Baseline."
        );

    private Group Empty(string[] keys)
    {
        var group = new Group(plan, keys);
        if (plan.CompareBy is null)
        {
            group.Only.Origin = new() { Group = group.Label };
        }

        return group;
    }

    private Tally Reference(Group group) =>
        plan.CompareBy is not null
            ? (Has(group, Baseline) ? group.At(Baseline).ToTally() : Nothing(group, input.Levels.Names.ElementAtOrDefault(Baseline)))
        : (sharedReference ?? (references!.TryGetValue(Key(group), out var match) ? match.Only : null))?.ToTally() is { } found
            ? found with
            {
                Origin = found.Origin with { Group = group.Label },
            }
        : Nothing(group, null);
}
