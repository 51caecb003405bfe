using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>The short way for the form that most logs have: 2026-01-02T10:00:00, with any fraction and offset.</summary>
internal static class IsoTime
{
    private const int DateLength = 10;
    private const int TimeLength = 8;

    /// <summary>Stands for a pair that is not two digits, and is out of range for every part of a time.</summary>
    private const int NotDigits = 100_000;

    [MethodImpl(Jit.Inlined)]
    public static Timestamp Read(ReadOnlySpan<char> text)
    {
        if (text.Length < DateLength || text[4] != '-' || text[7] != '-')
        {
            return Timestamp.Invalid;
        }

        var date = TimeText.Date((100 * Pair(text, 0)) + Pair(text, 2), Pair(text, 5), Pair(text, 8));
        if (text.Length == DateLength || date == Timestamp.Impossible)
        {
            return Timestamp.Of(date);
        }

        return text[DateLength] is 'T' or ' ' ? ReadTimeOfDay(text.Slice(DateLength + 1), date) : Timestamp.Invalid;
    }

    [MethodImpl(Jit.Optimized)]
    public static Timestamp ReadTimeOfDay(ReadOnlySpan<char> text, long date)
    {
        if (text.Length < TimeLength || text[2] != ':' || text[5] != ':')
        {
            return Timestamp.Invalid;
        }

        var hour = Pair(text, 0);
        var minute = Pair(text, 3);
        var second = Pair(text, 6);
        if (hour > 23 || minute > 59 || second > 59)
        {
            return Timestamp.Invalid;
        }

        var ticks = date + (((3600 * hour) + (60 * minute) + second) * TimeSpan.TicksPerSecond);
        var scanner = new TimeScanner(text.Slice(TimeLength));
        ticks += scanner.Take('.') ? scanner.Fraction() : 0;
        var zone = scanner.Rest;
        return zone switch
        {
            [] => Timestamp.Of(ticks),
            ['Z'] => Timestamp.Of(ticks, Zone.Offset),
            ['+' or '-', _, _, ':', _, _] when Pair(zone, 1) <= TimeOfDayText.LargestOffsetHours && Pair(zone, 4) < 60 => Timestamp.Of(
                ticks,
                Zone.Offset,
                (zone[0] == '-' ? -1 : 1) * ((60 * Pair(zone, 1)) + Pair(zone, 4))
            ),
            _ => Timestamp.Invalid,
        };
    }

    [MethodImpl(Jit.Inlined)]
    private static int Pair(ReadOnlySpan<char> text, int start)
    {
        var tens = (uint)(text[start] - '0');
        var ones = (uint)(text[start + 1] - '0');
        return tens <= 9 && ones <= 9 ? (int)((10 * tens) + ones) : NotDigits;
    }
}
