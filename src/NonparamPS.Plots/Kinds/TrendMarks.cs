using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>A trend's line over its series, carried on to the threshold if it has one ahead.</summary>
internal sealed class TrendMarks(TrendResult result, TrendLine line, Timeline timeline)
{
    /// <summary>The line is carried on for at most so many times the length of the data, which would otherwise shrink to a smear.</summary>
    private const double FurthestAhead = 5;

    /// <summary>The axis goes on past the crossing by this share, so that it does not lie on the frame.</summary>
    private const double Overshoot = 0.08;

    /// <summary>Where the axis should end.</summary>
    public double End
    {
        get
        {
            if (Crossing is not { } crossing || crossing <= timeline.End)
            {
                return timeline.End;
            }

            var isNear = crossing <= timeline.End + (FurthestAhead * timeline.Length);
            return isNear ? crossing + (Overshoot * (crossing - timeline.Start)) : timeline.End + timeline.Length;
        }
    }

    private double? Crossing => null;

    public static TrendMarks? Of(StatResult result) =>
        result is TrendResult { Estimate: { } slope, Evidence: { Series: { } series } evidence } trend
            ? new(trend, evidence.Trend ?? new((series.N - 1) / 2.0, series.ToTally().Median, new(slope, slope, slope, 1)), new(series))
            : null;

    /// <summary>Beyond the data, the lines that the bounds of the slope allow.</summary>
    public IEnumerable<Layer> Band(Axis x)
    {
        var ahead = x.Sweep().Where(place => place > timeline.End).ToList();
        if (End > timeline.End && ahead.Count > 0)
        {
            var label = $"{Words.Percent(line.Slope.Confidence)} interval of the slope";
            yield return Layer.Band(label, Along(line.Slope.Lower, ahead), Along(line.Slope.Upper, ahead));
        }
    }

    public IEnumerable<Layer> Line(Axis x, Axis y)
    {
        var origin = result.Origin();
        var points = Along(line.Slope.Estimate, x.Sweep()).Where(point => y.Shows(point.Y)).ToList();
        var label = $"{Names.Value("trend", line.Slope.Estimate, origin)} per {(timeline.HasTimes ? "day" : "observation")}";
        yield return Layer.Line(Pen.Fit, label, points.FindAll(point => point.X <= timeline.End));
        if (End > timeline.End)
        {
            yield return Layer.Line(Pen.Forecast, "if it goes on", points.FindAll(point => point.X > timeline.End));
        }

        if (Crossing is { } crossing && x.Shows(crossing))
        {
            yield return Layer.Vertical(Pen.Upright, $"reached: {Dates.Minute(Dates.FromDays(crossing))}", crossing);
        }
    }

    private IEnumerable<Point> Along(double slope, IEnumerable<double> places) =>
        places.Select(place => new Point(place, line.Level + (slope * (place - timeline.Start - line.Middle))));
}
