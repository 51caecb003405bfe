namespace NonparamPS.Commands;

/// <summary>Holds all the values of one analysis to one unit: all durations, or all plain numbers.</summary>
internal sealed class UnitCheck
{
    public const string Milliseconds = "ms";

    private bool? durations;

    public string? Unit => durations == true ? Milliseconds : null;

    /// <summary>Whether plain numbers can be taken in bulk, which from then on makes them the unit.</summary>
    public bool AdmitsPlain() => (durations ??= false) == false;

    public Reading Admit(Reading reading, bool inMilliseconds, Cell cell, IRecord record)
    {
        var isDuration = inMilliseconds || reading.Kind == ReadingKind.Duration;
        return !reading.HasValue || (durations ??= isDuration) == isDuration
            ? reading
            : throw new ReadException(
                ReadError.InvalidNumber,
                $"'{LabelTable.TextOf(cell).ToString()}' in {record.Place} is a {(isDuration ? "duration among plain numbers" : "plain number among durations")}, so their units may differ. Convert them all to one kind."
            );
    }
}
