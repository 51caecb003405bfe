using System.Globalization;

namespace NonparamPS.Commands;

/// <summary>Reads the -Frequency column, in which every cell must be a count.</summary>
internal sealed class FrequencyReader(CultureInfo? culture)
{
    public NumberColumn Column { get; } = new(culture);

    public Reading Read(Cell cell, IRecord record)
    {
        var reading = Column.Read(cell, record);
        var canBeCount = IsCount(reading.WithPoint) || (IsCount(reading.WithComma) && Column.UsesComma != false);
        if (reading.Kind == ReadingKind.Number && canBeCount && Column.FirstRounded is null)
        {
            return reading;
        }

        throw Invalid(
            cell.Kind is CellKind.Absent or CellKind.Null
                ? $"in {record.Place}, which is missing,"
                : NumberColumn.Describe(cell, record.Place)
        );
    }

    /// <summary>The count, once the column's decimal mark is settled.</summary>
    public long Count(Reading reading)
    {
        var value = Column.Value(reading);
        return IsCount(value) ? (long)value : throw Invalid(Words.Given(value));
    }

    private static bool IsCount(double value) => value >= 0 && value <= Tally.MostObservations && value == Math.Floor(value);

    private static ReadException Invalid(string culprit) =>
        new(
            ReadError.InvalidFrequency,
            $"The frequency {culprit} is not a whole number from 0 to {Words.Count(Tally.MostObservations)}. Check the -Frequency column."
        );
}
