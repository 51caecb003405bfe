using System.Globalization;

namespace NonparamPS.Readers;

/// <summary>Reads a number with a unit, such as 850 ms, 1m30s, 3 KiB or 12.5%.</summary>
internal static class UnitText
{
    public const string Examples = "ns, us, ms, s, min, h, %, B, kB, KB, MB, GB and TB";

    /// <summary>A decimal holds 28 digits, so within this range it keeps a number's 15 whatever the unit.</summary>
    private const double LeastScaledExactly = 1e-7;
    private const double MostScaledExactly = 1e12;
    private const decimal Second = 1000;
    private const decimal Kibi = 1024;

    private static readonly Unit[] Units =
    [
        new(ReadingKind.Duration, 1, ["ms", "msec", "msecs", "millisecond", "milliseconds"]),
        new(ReadingKind.Duration, Second, ["s", "sec", "secs", "second", "seconds"]),
        new(ReadingKind.Duration, 0.001m, ["us", "\u00B5s", "\u03BCs", "usec", "microsecond", "microseconds"]),
        new(ReadingKind.Duration, 0.000001m, ["ns", "nsec", "nanosecond", "nanoseconds"]),
        new(ReadingKind.Duration, 60 * Second, ["min", "mins", "minute", "minutes"]),
        new(ReadingKind.Duration, 3600 * Second, ["h", "hr", "hrs", "hour", "hours"]),
        new(ReadingKind.Duration, 86_400 * Second, ["day", "days"]),
        new(ReadingKind.Duration, 7 * 86_400 * Second, ["week", "weeks"]),
        new(ReadingKind.Duration, 60 * Second, ["m"], IsDoubtful: true),
        new(ReadingKind.Duration, 86_400 * Second, ["d"], IsDoubtful: true),
        new(ReadingKind.Duration, 7 * 86_400 * Second, ["w"], IsDoubtful: true),
        new(ReadingKind.Percentage, 1, ["%"]),
        new(ReadingKind.Size, 1, ["B", "byte", "bytes", "Bytes"]),
        new(ReadingKind.Size, 1000, ["kB"]),
        new(ReadingKind.Size, Kibi, ["KB", "KiB", "kiB", "kb"]),
        new(ReadingKind.Size, Kibi * Kibi, ["MB", "MiB", "mb"]),
        new(ReadingKind.Size, Kibi * Kibi * Kibi, ["GB", "GiB", "gb"]),
        new(ReadingKind.Size, Kibi * Kibi * Kibi * Kibi, ["TB", "TiB", "tb"]),
    ];

    public static bool EndsInUnit(ReadOnlySpan<char> text) => text is [.., var last] && IsUnitCharacter(last);

    /// <summary>Whether the text is a number and then a short word, whether or not that is a unit known here.</summary>
    public static bool LooksLikeQuantity(ReadOnlySpan<char> text)
    {
        const int LongestUnit = 12;
        text = text.Trim();
        var length = NumberLength(text);
        var unit = text.Slice(length);
        return length > 0
            && unit.Length is > 0 and <= LongestUnit
            && unit.IndexOfAny(" 0123456789".AsSpan()) < 0
            && NumberText.Read(text.Slice(0, length)).Kind == ReadingKind.Number;
    }

    /// <param name="isArgument">In an argument 5m and 1d are durations. Alone in data they could be metres, millions or doubles.</param>
    public static Reading Read(ReadOnlySpan<char> text, NumberFormatInfo? culture, bool isArgument)
    {
        var sign = text is ['-', ..] ? -1 : 1;
        var total = Reading.Of(0);
        Unit? previous = null;
        var terms = 0;
        for (text = text.Slice(sign < 0 ? 1 : 0); !text.IsEmpty; terms++)
        {
            var digits = text.Slice(0, NumberLength(text));
            var name = text.Slice(digits.Length, UnitLength(text.Slice(digits.Length)));
            text = text.Slice(digits.Length + name.Length).TrimStart();
            var number = digits is [] or ['-', ..] ? Reading.Invalid : NumberText.Read(digits.TrimEnd(), culture);
            if (number.Kind != ReadingKind.Number || Find(name) is not { } unit || (previous is not null && !unit.CanFollow(previous)))
            {
                return Reading.Invalid;
            }

            total = new(
                unit.Kind,
                Add(total.WithPoint, number.WithPoint, unit.Factor),
                Add(total.WithComma, number.WithComma, unit.Factor)
            );
            previous = unit;
        }

        var isReadable = previous is not null && (isArgument || terms > 1 || !previous.IsDoubtful);
        return isReadable && IsFiniteEitherWay(total) ? new(total.Kind, sign * total.WithPoint, sign * total.WithComma) : Reading.Invalid;
    }

    private static bool IsFiniteEitherWay(Reading reading) =>
        !double.IsInfinity(reading.WithPoint)
        && !double.IsInfinity(reading.WithComma)
        && !(double.IsNaN(reading.WithPoint) && double.IsNaN(reading.WithComma));

    /// <summary>In decimals, so that 1.1 s ties with 1100 ms.</summary>
    private static double Add(double sum, double number, decimal factor)
    {
        var fitsDecimal = number is >= LeastScaledExactly and <= MostScaledExactly && sum <= MostScaledExactly;
        return fitsDecimal ? (double)((decimal)sum + ((decimal)number * factor)) : sum + (number * (double)factor);
    }

    private static bool IsUnitCharacter(char character) => character == '%' || char.IsLetter(character);

    private static int NumberLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && (!IsUnitCharacter(text[length]) || BeginsExponent(text.Slice(length))))
        {
            length++;
        }

        return length;
    }

    private static bool BeginsExponent(ReadOnlySpan<char> text) => text is ['e' or 'E', '+' or '-' or (>= '0' and <= '9'), ..];

    private static int UnitLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && IsUnitCharacter(text[length]))
        {
            length++;
        }

        return length;
    }

    /// <summary>Case matters in sizes, where Mb is megabits, and in single letters, where M is millions.</summary>
    private static Unit? Find(ReadOnlySpan<char> name)
    {
        foreach (var unit in Units)
        {
            var comparison =
                unit.Kind == ReadingKind.Duration && name.Length > 1 ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
            foreach (var known in unit.Names)
            {
                if (name.Length == known.Length && name.Equals(known.AsSpan(), comparison))
                {
                    return unit;
                }
            }
        }

        return null;
    }

    private sealed record Unit(ReadingKind Kind, decimal Factor, string[] Names, bool IsDoubtful = false)
    {
        /// <summary>Only durations come in several terms, the largest unit first.</summary>
        public bool CanFollow(Unit earlier) => Kind == ReadingKind.Duration && earlier.Kind == Kind && Factor < earlier.Factor;
    }
}
