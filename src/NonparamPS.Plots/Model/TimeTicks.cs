namespace NonparamPS.Plots;

/// <summary>Round times along an axis of days. The labels leave out what the axis's title says.</summary>
internal static class TimeTicks
{
    private const double DaysPerMonth = 30.44;

    private static readonly TimeSpan[] ClockSteps =
    [
        .. new[] { 1, 2, 5, 10, 20, 50, 100, 200, 500 }.Select(count => TimeSpan.FromMilliseconds(count)),
        .. new[] { 1, 2, 5, 10, 15, 30 }.Select(count => TimeSpan.FromSeconds(count)),
        .. new[] { 1, 2, 5, 10, 15, 30 }.Select(count => TimeSpan.FromMinutes(count)),
        .. new[] { 1, 2, 3, 6, 12 }.Select(count => TimeSpan.FromHours(count)),
        .. new[] { 1, 2, 7, 14 }.Select(count => TimeSpan.FromDays(count)),
    ];

    private static readonly int[] MonthSteps =
    [
        .. new[] { 1, 2, 3, 6 },
        .. new[] { 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000 }.Select(years => 12 * years),
    ];

    /// <summary>From the finest to the coarsest, leaving out those with more than the given number of steps.</summary>
    public static IEnumerable<List<Tick>> Choices(Axis axis, int most)
    {
        var finest = (axis.High - axis.Low) / most;
        var byClock = ClockSteps.Where(step => step.TotalDays >= finest).Select(step => ByClock(axis, step));
        var byCalendar = MonthSteps.Where(step => step * DaysPerMonth >= finest).Select(step => ByCalendar(axis, step));
        return byClock.Concat(byCalendar);
    }

    public static Tick First(Axis axis) => At(axis, Dates.FromDays(axis.Low), "MMM d HH:mm");

    /// <summary>Steps count from the year 1, which began at midnight on a Monday.</summary>
    private static List<Tick> ByClock(Axis axis, TimeSpan step)
    {
        var ticks = new List<Tick>();
        var first = Dates.FromDays(axis.Low);
        var last = Dates.FromDays(axis.High);
        for (var at = RoundUp(first.Ticks, step.Ticks); at <= last.Ticks; at += step.Ticks)
        {
            var time = new DateTime(at);
            var startsDay = time.TimeOfDay == TimeSpan.Zero && first.Date != last.Date;
            ticks.Add(At(axis, time, startsDay ? "MMM d" : ClockFormat(step)));
        }

        return ticks;
    }

    private static List<Tick> ByCalendar(Axis axis, int months)
    {
        var ticks = new List<Tick>();
        var first = Dates.FromDays(axis.Low);
        var last = Dates.FromDays(axis.High);
        for (var month = (int)RoundUp(MonthNumber(first), months); month <= MonthNumber(last); month += months)
        {
            var time = new DateTime(month / 12, (month % 12) + 1, 1);
            if (time >= first)
            {
                ticks.Add(At(axis, time, months < 12 ? "MMM yyyy" : "yyyy"));
            }
        }

        return ticks;
    }

    private static string ClockFormat(TimeSpan step) =>
        step.TotalSeconds switch
        {
            < 1 => "HH:mm:ss.fff",
            < 60 => "HH:mm:ss",
            _ => "HH:mm",
        };

    private static int MonthNumber(DateTime time) => (12 * time.Year) + time.Month - 1;

    private static long RoundUp(long value, long step) => (value + step - 1) / step * step;

    private static Tick At(Axis axis, DateTime time, string format) => new(axis.Share(Dates.ToDays(time)), Dates.Format(time, format));
}
