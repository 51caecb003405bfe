using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Where the observations of a series lie along an axis: at their times, in days, or else at 1, 2, 3 and so on.</summary>
internal sealed class SeriesPlaces(Series series)
{
    public double Start => At(0);

    public double End => At(series.N - 1);

    public double Length => End - Start;

    public double At(int index) => series.Times is { } times ? Dates.ToDays(times[index]) : index + 1;

    /// <summary>A change lies at the time of the first observation after it, as results say; without times, between the two.</summary>
    public double ChangeBefore(int index) => series.Times is null ? At(index) - 0.5 : At(index);

    public IEnumerable<Point> Points() => series.Values.Select((value, i) => new Point(At(i), value));

    public Axis AxisTo(double end) =>
        series.Times is null ? Axis.Over("Observation, in input order", [Start, end]) with { IsWhole = true } : Axis.OfTime(Start, end);
}
