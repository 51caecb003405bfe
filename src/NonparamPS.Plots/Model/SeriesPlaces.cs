using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Where the observations of a series lie along an axis: at their times, in days, or else at 1, 2, 3 and so on.</summary>
internal sealed class SeriesPlaces(Series series)
{
    public double Start => At(0);

    public double End => At(series.N - 1);

    public double Length => End - Start;

    public double At(int index) => series.Times is { } times ? Dates.ToDays(times[index]) : index + 1;

    /// <summary>Halfway between an observation and the one before it.</summary>
    public double Before(int index) => (At(index - 1) + At(index)) / 2;

    public IEnumerable<Point> Points() => series.Values.Select((value, i) => new Point(At(i), value));

    public Axis AxisTo(double end) =>
        series.Times is null ? Axis.Over("Observation, in input order", [Start, end]) with { IsWhole = true } : Axis.OfTime(Start, end);
}
