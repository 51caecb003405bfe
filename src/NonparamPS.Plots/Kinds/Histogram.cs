using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Probabilities in bins of one width. Values on a lattice get a whole number of its steps to a bin, so that no bin is favoured.</summary>
internal sealed record Histogram(double Start, double Width, double[] Probabilities, bool IsPerValue)
{
    private const int MostBins = 64;

    public double End => Edge(Probabilities.Length);

    /// <param name="values">Ascending.</param>
    /// <param name="probabilities">One for each value.</param>
    public static Histogram Of(double[] values, double[] probabilities)
    {
        var (low, span) = (values[0], values[values.Length - 1] - values[0]);
        var step = values.Zip(values.Skip(1), (a, b) => b - a).Where(gap => gap > 1e-9 * span).DefaultIfEmpty(1).Min();
        var isLattice = values.Select(value => (value - low) / step).All(steps => Math.Abs(steps - Math.Round(steps)) < 1e-4);
        var width = isLattice ? step * Math.Ceiling((Math.Round(span / step) + 1) / MostBins) : span / (MostBins / 2);
        var start = low - ((isLattice ? step : width) / 2);
        int Bin(double value) => (int)((value - start) / width);
        var bins = new double[Bin(values[values.Length - 1]) + 1];
        for (var i = 0; i < values.Length; i++)
        {
            bins[Bin(values[i])] += probabilities[i];
        }

        return new(start, width, bins, isLattice && width == step);
    }

    /// <summary>Empty bins across the bulk of a law.</summary>
    public static Histogram Across(ContinuousLaw law) =>
        new(law.Quantile(1e-4), (law.Quantile(1 - 1e-4) - law.Quantile(1e-4)) / MostBins, new double[MostBins], false);

    public IEnumerable<Layer> Bars(string label) =>
        Probabilities
            .Select((probability, i) => (probability, i))
            .Where(bin => bin.probability > 0)
            .Select(bin => Layer.Bar(label, Edge(bin.i + 0.1), Edge(bin.i + 0.9), 0, bin.probability));

    /// <summary>The probability that a law gives each bin.</summary>
    public Point[] Curve(ContinuousLaw law) =>
        [.. Probabilities.Select((_, i) => new Point(Edge(i + 0.5), law.Cdf(Edge(i + 1)) - law.Cdf(Edge(i))))];

    private double Edge(double bins) => Start + (bins * Width);
}
