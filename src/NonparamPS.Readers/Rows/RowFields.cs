namespace NonparamPS.Readers;

/// <summary>The fields of a row, by what they are for.</summary>
internal sealed record RowFields(Field Value)
{
    public Field? Filter { get; init; }

    /// <summary>None, a timestamp, or a date and a time of day.</summary>
    public Field[] Time { get; init; } = [];

    public Field? Partner { get; init; }

    public Field? Frequency { get; init; }

    /// <summary>The column in which saved tallies name the unit of their values.</summary>
    public Field? Unit { get; init; }

    public Field? Label { get; init; }

    public Field[] GroupKeys { get; init; } = [];

    public Field? Level { get; init; }

    /// <summary>The run or the block.</summary>
    public Field? Part { get; init; }

    public IEnumerable<Field> All =>
        new[] { Value, Filter, Partner, Frequency, Unit, Label, Level, Part }.OfType<Field>().Concat(Time).Concat(GroupKeys);

    public bool CanFork => All.All(part => part.Fork() is not null);

    public RowFields Fork() =>
        new(Value.Fork()!)
        {
            Filter = Filter?.Fork(),
            Time = [.. Time.Select(field => field.Fork()!)],
            Partner = Partner?.Fork(),
            Frequency = Frequency?.Fork(),
            Unit = Unit?.Fork(),
            Label = Label?.Fork(),
            GroupKeys = [.. GroupKeys.Select(field => field.Fork()!)],
            Level = Level?.Fork(),
            Part = Part?.Fork(),
        };
}
