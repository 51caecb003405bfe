namespace NonparamPS.Readers;

/// <summary>
/// Reads a duration as .NET writes it, [-][days.]hours:minutes:seconds[.fraction], or as GNU time does, minutes:seconds.fraction.
/// TimeSpan.Parse would take 25:00:00 for 25 days and 1:30 for an hour and a half, so the first is read as hours here and the
/// second is refused.
/// </summary>
internal static class DurationText
{
    public static double? Milliseconds(ReadOnlySpan<char> text)
    {
        var sign = text[0] == '-' ? -1 : 1;
        text = text.Slice(sign < 0 ? 1 : 0);
        var lastColon = text.LastIndexOf(':');
        var mark = text.Slice(lastColon + 1).IndexOfAny('.', ',');
        var fraction = mark < 0 ? "0".AsSpan() : text.Slice(lastColon + mark + 2);
        text = mark < 0 ? text : text.Slice(0, lastColon + 1 + mark);
        var nanoseconds = Whole(fraction) * Math.Pow(10, 9 - fraction.Length);
        if (mark >= 0 && text.IndexOf(':') == lastColon)
        {
            return sign * ((SecondsOfMinutes(text) * 1e9) + nanoseconds) / 1e6;
        }

        if (text.Length < 7 || text[text.Length - 3] != ':' || text[text.Length - 6] != ':')
        {
            return null;
        }

        var lead = text.Slice(0, text.Length - 6);
        var dayMark = lead.IndexOfAny('.', ':');
        var days = dayMark < 0 ? 0 : Whole(lead.Slice(0, dayMark));
        var hours = Whole(lead.Slice(dayMark + 1));
        var minutes = Whole(text.Slice(text.Length - 5, 2));
        var seconds = Whole(text.Slice(text.Length - 2));
        var wholeSeconds = (86_400 * days) + (3600 * hours) + (60 * minutes) + seconds;
        return minutes < 60 && seconds < 60 && (dayMark < 0 || hours < 24) ? sign * ((wholeSeconds * 1e9) + nanoseconds) / 1e6 : null;
    }

    private static double? SecondsOfMinutes(ReadOnlySpan<char> text)
    {
        var seconds = text is [_, .., ':', _, _] ? Whole(text.Slice(text.Length - 2)) : null;
        return seconds < 60 ? (60 * Whole(text.Slice(0, text.Length - 3))) + seconds : null;
    }

    private static double? Whole(ReadOnlySpan<char> digits)
    {
        double? value = digits.Length is > 0 and <= 9 ? 0 : null;
        foreach (var digit in digits)
        {
            value = digit is >= '0' and <= '9' ? (10 * value) + (digit - '0') : null;
        }

        return value;
    }
}
