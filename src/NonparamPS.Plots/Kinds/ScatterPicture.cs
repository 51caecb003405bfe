using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>
/// Each value against its partner. Thinned dots hide where most of them lie, so a line joins the medians of equal slices.
/// </summary>
internal static class ScatterPicture
{
    private const int MostSlices = 10;
    private const int SmallestSlice = 10;

    public static Picture Of(Subject subject)
    {
        var series = subject.Evidence.Series!;
        var partners = series.Partners!;
        var partnerTally = Tally.Of(partners);
        var x = Axis.Over(subject.Evidence.PartnerColumn is { } name ? Names.Label(name.Trim()) : "Partner", [partnerTally], []);
        var y = Axis.Over(Names.Quantity(series.Origin with { Paired = false }), [series.ToTally()], []);
        var dots = Thinning.Dots(series.Values.Select((value, i) => new Point(partners[i], value)), x, y);
        List<Layer> layers = [Layer.Dots(Pen.Data, "pairs", dots)];
        if (Medians(series.Values, partners, partnerTally) is { Count: > 1 } medians)
        {
            layers.Add(Layer.Line(Pen.Fit, "median along the way", medians));
        }

        return new("Scatter plot", x, y, layers);
    }

    /// <summary>Equal partners stay in one slice, so the line never depends on the order of the rows.</summary>
    private static List<Point> Medians(double[] values, double[] partners, Tally partnerTally)
    {
        var count = Math.Min(MostSlices, values.Length / SmallestSlice);
        double[] edges = [.. Enumerable.Range(1, Math.Max(0, count - 1)).Select(i => partnerTally.Quantile((double)i / count)).Distinct()];
        int SliceOf(int index)
        {
            Work.Checkpoint(index);
            return edges.Count(edge => edge < partners[index]);
        }

        Point Middle(IEnumerable<int> slice) =>
            new(Tally.Of([.. slice.Select(i => partners[i])]).Median, Tally.Of([.. slice.Select(i => values[i])]).Median);
        return [.. Enumerable.Range(0, values.Length).GroupBy(SliceOf).OrderBy(slice => slice.Key).Select(Middle)];
    }
}
