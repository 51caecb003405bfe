namespace NonparamPS.Engine;

/// <summary>Tells when a straight line describes a stretch, since the search can only answer with steps.</summary>
internal static class Ramps
{
    /// <summary>How much better than a line a step fits a ramp by the mere choice of its place, in minus twice the log likelihood.</summary>
    private const double StepAdvantage = 6;

    /// <summary>The share of each segment that is pulled in at the outer end, so that outliers decide nothing.</summary>
    private const double PulledIn = 0.1;

    /// <summary>A line that explains this share of the ranks' variance is a drift that any reader would see.</summary>
    private const double PlainDrift = 0.5;

    /// <summary>So is a level that wanders until this many values tell no more than one.</summary>
    private const double PlainWander = 10;

    /// <summary>Judged on the values: the ranks of a short, clean step look much like a line.</summary>
    public static bool FitAsWell(double[] values, Split split)
    {
        var series = new Series(values);
        var before = series.Slice(split.Start, split.Cut).ToTally();
        var after = series.Slice(split.Cut, split.End).ToTally();
        var low = Math.Min(before.Quantile(PulledIn), after.Quantile(PulledIn));
        var high = Math.Max(before.Quantile(1 - PulledIn), after.Quantile(1 - PulledIn));
        if (low == high)
        {
            return false;
        }

        var scaled = Array.ConvertAll(series.Slice(split.Start, split.End).Values, value => (Search.Clamp(value, low, high) - low) / (high - low));
        var meanBefore = scaled.Take(split.Before).Average();
        var meanAfter = scaled.Skip(split.Before).Average();
        var step = Residuals.Of([.. scaled.Select((value, i) => value - (i < split.Before ? meanBefore : meanAfter))]);
        return AroundLine(scaled).Innovations <= step.Innovations * Math.Exp(StepAdvantage / split.Length);
    }

    public static bool Drifts(Series series)
    {
        var ranks = series.CentredRanks();
        return AroundLine(ranks).Squares < (1 - PlainDrift) * Residuals.Of(ranks).Squares
            || DesignEffect.Of(ranks).Factor > PlainWander;
    }

    private static Residuals AroundLine(double[] values)
    {
        double[] places = [.. Enumerable.Range(0, values.Length).Select(place => (double)place)];
        var (intercept, slope) = MathNet.Numerics.Fit.Line(places, values);
        return Residuals.Of([.. values.Select((value, i) => value - intercept - (slope * i))]);
    }
}
