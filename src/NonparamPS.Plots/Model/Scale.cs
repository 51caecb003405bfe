using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>How values are spaced along an axis.</summary>
/// <param name="IsLogarithmic">Whether equal ratios take equal room.</param>
/// <param name="Knee">If positive, the size below which a logarithmic scale turns linear, so that it can pass through zero.</param>
internal readonly record struct Scale(bool IsLogarithmic, double Knee)
{
    private const double CrampedShare = 0.12;

    public static Scale Linear => default;

    /// <summary>Logarithmic if that gives a cramped middle half of the typical sample at least twice the room.</summary>
    public static Scale Suiting(IReadOnlyList<Tally> samples, double low, double high)
    {
        var middles = samples.Select(sample => (Low: sample.Quantile(0.25), High: sample.Quantile(0.75))).ToList();
        var sizes = middles.Select(middle => Math.Max(Math.Abs(middle.Low), Math.Abs(middle.High))).Where(size => size > 0);
        var logarithmic = new Scale(true, low > 0 ? 0 : Math.Max(1e-300, sizes.DefaultIfEmpty(1).Min() / 4));
        double Room(Scale scale) =>
            middles
                .Select(middle => (scale.Place(middle.High) - scale.Place(middle.Low)) / (scale.Place(high) - scale.Place(low)))
                .OrderBy(share => share)
                .ElementAt(middles.Count / 2);
        return Room(Linear) < CrampedShare && Room(logarithmic) > 2 * Room(Linear) ? logarithmic : Linear;
    }

    /// <summary>Values are halved so that the distance between any two places is finite.</summary>
    public double Place(double value) =>
        !IsLogarithmic ? value / 2
        : Knee == 0 ? Math.Log(Math.Max(0, value))
        : (value < 0 ? -1 : 1) * (Math.Log((Math.Abs(value) / 2) + (Knee / 2)) - Math.Log(Knee / 2));

    public double ValueAt(double place) =>
        !IsLogarithmic ? place * 2
        : Knee == 0 ? Math.Exp(place)
        : (place < 0 ? -1 : 1) * ((2 * Math.Exp(Math.Abs(place) + Math.Log(Knee / 2))) - Knee);
}
