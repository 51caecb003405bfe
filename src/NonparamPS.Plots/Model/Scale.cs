using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>How values are spaced along an axis.</summary>
/// <param name="IsLogarithmic">Whether equal ratios take equal room.</param>
/// <param name="Knee">If positive, the size below which a logarithmic scale turns linear, so that it can pass through zero.</param>
internal readonly record struct Scale(bool IsLogarithmic, double Knee)
{
    /// <summary>Sizes below this count as zero: dividing by them could overflow.</summary>
    public const double Negligible = 1e-300;

    /// <summary>A middle half with less than this share of the axis is too small to read.</summary>
    private const double CrampedShare = 0.12;

    public static Scale Linear => default;

    /// <summary>Logarithmic if that gives a cramped middle half of the typical sample at least twice the room.</summary>
    public static Scale Suiting(IReadOnlyList<Tally> samples, double low, double high)
    {
        var middles = samples.Select(sample => (Low: sample.Quantile(0.25), High: sample.Quantile(0.75))).ToList();
        var sizes = middles.Select(middle => Math.Max(Math.Abs(middle.Low), Math.Abs(middle.High))).Where(size => size > 0);
        var knee = low > 0 ? 0 : Math.Max(Negligible, sizes.DefaultIfEmpty(1).Min() / 4);
        var logarithmic = new Scale(IsLogarithmic: true, knee);
        double Room(Scale scale) =>
            middles
                .Select(middle => (scale.Place(middle.High) - scale.Place(middle.Low)) / (scale.Place(high) - scale.Place(low)))
                .OrderBy(share => share)
                .ElementAt(middles.Count / 2);
        return Room(Linear) < CrampedShare && Room(logarithmic) > 2 * Room(Linear) ? logarithmic : Linear;
    }

    /// <summary>Values are halved so that the distance between any two places is finite.</summary>
    public double Place(double value)
    {
        if (!IsLogarithmic)
        {
            return value / 2;
        }

        if (Knee == 0)
        {
            return Math.Log(Math.Max(0, value));
        }

        var distance = Math.Log((Math.Abs(value) / 2) + (Knee / 2)) - Math.Log(Knee / 2);
        return value < 0 ? -distance : distance;
    }

    public double ValueAt(double place)
    {
        if (!IsLogarithmic)
        {
            return place * 2;
        }

        if (Knee == 0)
        {
            return Math.Exp(place);
        }

        var size = (2 * Math.Exp(Math.Abs(place) + Math.Log(Knee / 2))) - Knee;
        return place < 0 ? -size : size;
    }
}
