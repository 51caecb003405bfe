namespace NonparamPS.Commands;

/// <summary>Reads the values of one column by the plan's rules, and keeps durations and plain numbers from being mixed.</summary>
internal sealed class ValueReader(Plan plan, Omissions omissions, UnitCheck units)
{
    public NumberColumn Column { get; } = new(plan.Culture);

    /// <summary>An unreadable value comes back as Invalid only if the plan skips those.</summary>
    public Reading Read(Cell cell, IRecord record, bool inMilliseconds = false)
    {
        var reading = Peek(cell, record);
        return reading.Kind == ReadingKind.Invalid
            ? Refuse(NumberColumn.Describe(cell, record.Place))
            : units.Admit(reading, inMilliseconds, cell, record);
    }

    public Reading Peek(Cell cell, IRecord record)
    {
        if (plan.Kind != ValueKind.Outcomes)
        {
            return Column.Read(cell, record);
        }

        var text = cell.Text.Trim();
        return text.Equals(bool.TrueString.AsSpan(), StringComparison.OrdinalIgnoreCase) ? Reading.Of(1)
            : text.Equals(bool.FalseString.AsSpan(), StringComparison.OrdinalIgnoreCase) ? Reading.Of(0)
            : Column.Read(cell, record) is var reading
            && (!reading.HasValue || (reading.Kind == ReadingKind.Number && (reading.WithPoint is 0 or 1 || reading.WithComma is 0 or 1)))
                ? reading
            : Reading.Invalid;
    }

    public Reading Refuse(string culprit)
    {
        omissions.FirstInvalid ??= culprit;
        if (!plan.SkipInvalid && (culprit[1] is '{' or '[' || culprit.StartsWith("'@{", StringComparison.Ordinal)))
        {
            throw new ReadException(
                ReadError.InvalidNumber,
                $"{culprit} is an object or a list, not one value. Name a field inside it with a dotted path, pipe in the items of the list, or use -SkipInvalid."
            );
        }

        return plan.SkipInvalid
            ? Reading.Invalid
            : throw new ReadException(
                ReadError.InvalidNumber,
                plan.Kind == ValueKind.Outcomes
                    ? $"{culprit} is not an outcome: true, false, 1 or 0. Give a script block that decides, or skip such values with -SkipInvalid."
                    : $"{culprit} is not a finite number{(plan.Culture is null ? "" : $" as {plan.Culture.Name} writes them")}. Correct it, {(plan.Kind == ValueKind.NumbersOrLabels ? "take all values as labels with -Categorical, " : "")}or skip such values with -SkipInvalid."
            );
    }
}
