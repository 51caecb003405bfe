using System.Globalization;

namespace NonparamPS.Readers;

/// <summary>Reads the -Frequency column, in which every cell must be a count.</summary>
internal sealed class FrequencyColumn(NumberColumn numbers)
{
    /// <summary>Up to here a double holds every count exactly.</summary>
    private const long MostCount = 1L << 53;

    public NumberColumn Numbers => numbers;

    public Reading Read(Cell cell, IRecord record)
    {
        var reading = numbers.Read(cell, record);
        var canBeCount = IsCount(reading.WithPoint) || (IsCount(reading.WithComma) && numbers.UsesComma != false);
        if (reading.Kind == ReadingKind.Number && canBeCount && !LostDigits.IsRoundedWhole(cell, reading.WithPoint))
        {
            return reading;
        }

        var isMissing = cell.Kind is CellKind.Absent or CellKind.Null;
        throw Invalid(isMissing ? $"in {record.Place}, which is missing," : NumberColumn.Describe(cell, record.Place));
    }

    /// <summary>The count, once the column's decimal mark is settled.</summary>
    public long Count(Reading reading)
    {
        var value = numbers.Value(reading);
        return IsCount(value) ? (long)value : throw Invalid(value.ToString(CultureInfo.InvariantCulture));
    }

    private static bool IsCount(double value) => value >= 0 && value <= MostCount && value == Math.Floor(value);

    private static ReadException Invalid(string culprit) =>
        new(
            ReadError.InvalidFrequency,
            $"The frequency {culprit} is not a whole number from 0 to {MostCount.ToString("N0", CultureInfo.InvariantCulture)}. Check the -Frequency column."
        );
}
