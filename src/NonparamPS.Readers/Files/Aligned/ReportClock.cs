using System.Globalization;
using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>The tools of sysstat give the date in their banner, and the time on each row or on a line above each report.</summary>
internal sealed class ReportClock
{
    private static readonly Regex Banner = new(@"^Linux \S+ \(.*\)\s+(\d+[-/.]\d+[-/.]\d+)\s", RegexOptions.CultureInvariant);
    private static readonly Regex Stamp = new(@"^\d+[-/.]\d+[-/.]\d+[ T]\d\d:\d\d:\d\d( [AP]M|[-+]\d{4})?$", RegexOptions.CultureInvariant);
    private static readonly string[] DateFormats =
    [
        "yyyy-MM-dd",
        "MM/dd/yy",
        "MM/dd/yyyy",
        "dd/MM/yy",
        "dd/MM/yyyy",
        "dd.MM.yyyy",
        "dd.MM.yy",
    ];
    private string? writtenDate;

    /// <summary>Null if day and month cannot be told apart.</summary>
    private DateTime? date;
    private TimeSpan lastTime;
    private int daysPassed;

    /// <summary>The timestamp above the current report, as iostat -t writes it.</summary>
    public string? ReportTime { get; private set; }

    /// <summary>Whether the line says no more than when the next rows were taken.</summary>
    public bool TryRead(string line)
    {
        if (Banner.Match(line) is { Success: true } banner)
        {
            writtenDate = banner.Groups[1].Value;
            date = DateFormats.Select(Parse).OfType<DateTime>().Distinct().ToList() is [var only] ? only : null;
            StartAgain();
        }

        var isStamp = Stamp.IsMatch(line);
        ReportTime = isStamp ? line : ReportTime;
        return isStamp;
    }

    /// <summary>Each table of a report goes through the same hours.</summary>
    public void StartAgain()
    {
        lastTime = TimeSpan.Zero;
        daysPassed = 0;
    }

    /// <summary>A time of day with its date. After midnight it is empty, if the next date cannot be worked out.</summary>
    public string Complete(string timeOfDay)
    {
        if (
            writtenDate is null
            || !DateTime.TryParse(timeOfDay, CultureInfo.InvariantCulture, DateTimeStyles.NoCurrentDateDefault, out var time)
        )
        {
            return timeOfDay;
        }

        // The end of summer time turns the clock back too, but by no more than an hour.
        daysPassed += lastTime - time.TimeOfDay > TimeSpan.FromHours(1) ? 1 : 0;
        lastTime = time.TimeOfDay;
        if (date is { } known && (DateTime.MaxValue - known).TotalDays > daysPassed + 1)
        {
            return (known.AddDays(daysPassed) + lastTime).ToString("s", CultureInfo.InvariantCulture);
        }

        return daysPassed == 0 ? $"{writtenDate} {timeOfDay}" : "";
    }

    private DateTime? Parse(string format) =>
        DateTime.TryParseExact(writtenDate, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var parsed) ? parsed : null;
}
