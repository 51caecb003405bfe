using System.Globalization;

namespace NonparamPS.Plots;

/// <summary>Times as text, the same in every culture, and as places on an axis.</summary>
internal static class Dates
{
    public static string Day(DateTime time) => Format(time, "yyyy-MM-dd");

    /// <summary>To the minute, with seconds only if there are any.</summary>
    public static string Moment(DateTime time) => $"{Day(time)} {Clock(time)}";

    public static string Minute(DateTime time) => Format(time, "yyyy-MM-dd HH:mm");

    public static string Span(DateTime first, DateTime last) =>
        $"{Moment(first)} to {(first.Date == last.Date ? Clock(last) : Moment(last))}";

    public static string Format(DateTime time, string format) => time.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>Days since the year 1, which a double holds to about ten microseconds.</summary>
    public static double ToDays(DateTime time) => (double)time.Ticks / TimeSpan.TicksPerDay;

    /// <summary>To the millisecond, and within the calendar.</summary>
    public static DateTime FromDays(double days)
    {
        var milliseconds = Math.Round(days * TimeSpan.FromDays(1).TotalMilliseconds);
        var last = DateTime.MaxValue.Ticks / TimeSpan.TicksPerMillisecond;
        return new((long)Math.Max(0, Math.Min(last, milliseconds)) * TimeSpan.TicksPerMillisecond);
    }

    private static string Clock(DateTime time) => Format(time, time.Second == 0 ? "HH:mm" : "HH:mm:ss");
}
