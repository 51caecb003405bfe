namespace NonparamPS.Commands;

/// <summary>Reads the saved rows of Get-Tally as a reference, whatever the input's own columns are called.</summary>
internal static class SavedTally
{
    public static bool IsOne(IReadOnlyList<string> names) => !TallyRows.OwnColumns.Except(names, StringComparer.OrdinalIgnoreCase).Any();

    /// <summary>
    /// A tally was filtered and relieved of its warm-up when it was made, and knows only its keys. So it is grouped if it has them,
    /// and -Where applies to it only if that reads nothing else.
    /// </summary>
    public static Plan PlanFor(Plan plan, IReadOnlyList<string> names, ScriptHost host)
    {
        List<string> keys = [.. names.Except(TallyRows.OwnColumns, StringComparer.OrdinalIgnoreCase)];
        bool IsKey(string name) => keys.Contains(name, StringComparer.OrdinalIgnoreCase);
        Selector AsSaved(Selector key) => IsKey(key.Text!) ? Selector.Exactly(key.Text!, key.Parameter) : key;
        var tested = plan.Where?.Script is { } filter ? FieldReference.In(filter, new(filter, host), nameof(Plan.Where)) : [];
        return plan with
        {
            Value = Selector.Exactly("Value", nameof(DataCommand.Property)),
            Frequency = Selector.Exactly(nameof(Plan.Frequency)),
            GroupBy = plan.GroupBy.Any(key => IsKey(key.Text!)) ? [.. plan.GroupBy.Select(AsSaved)] : [],
            PartBy = plan.PartBy is null ? null : AsSaved(plan.PartBy),
            Where = tested.Count > 0 && tested.All(field => field.Path is [var name] && IsKey(name)) ? plan.Where : null,
            SkipFirst = 0,
        };
    }
}
