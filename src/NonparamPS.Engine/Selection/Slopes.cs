using System.Numerics;

namespace NonparamPS.Engine;

/// <summary>
/// The slopes between all pairs of a series (Sen 1968). A pair's slope is below t exactly when subtracting the line of slope t
/// leaves the pair out of order, so a probe is a count of inversions, and the pairs between two probes are those that change order.
/// </summary>
internal sealed class Slopes : PairSet
{
    private readonly double[] values;
    private readonly double[] distinct;
    private readonly int[] positions;
    private readonly double[] levels;
    private readonly double[] residuals;
    private readonly double[] scratch;

    public Slopes(Series series)
    {
        values = series.Values;
        distinct = series.ToTally().Values;
        positions = series.Positions();
        levels = new double[distinct.Length];
        residuals = new double[values.Length];
        scratch = new double[values.Length];
        AnalysisException.RequireFinite(distinct[distinct.Length - 1] - distinct[0]);
    }

    public override BigInteger Total => Cells;

    protected override long Cells => values.Length * (values.Length - 1L) / 2;

    protected override int Listable => 1024 + (values.Length / 2);

    protected override Probe Count(double threshold)
    {
        var count = Inversions.Count(Residuals(threshold), scratch);
        return new(threshold, count, count);
    }

    protected override List<Pair> Collect(double low, double high, int most)
    {
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Inversions.Sort(Residuals(low), order, null, 0);
        var (atHigh, pairs) = (Residuals(high), new List<Pair>());
        Inversions.Sort(Array.ConvertAll(order, i => atHigh[i]), order, (i, j) => pairs.Add(new(Slope(i, j), i, j)), most);
        return pairs;
    }

    protected override double Draw(Random random)
    {
        var (i, other) = ((int)random.Below(values.Length), (int)random.Below(values.Length - 1));
        return Slope(i, other < i ? other : other + 1);
    }

    protected override double Exact(Pair pair) =>
        (Decimals.Subtract(values[pair.Second], values[pair.First]) / (pair.Second - pair.First)) + 0.0;

    protected override double Resolution(double threshold) => (5e-16 * Math.Abs(threshold) * values.Length) + double.Epsilon;

    private double Slope(int i, int j) => (values[j] - values[i]) / (j - i);

    /// <summary>
    /// In units of the slope. A gap between values that the line cannot span is narrowed, which changes no order and keeps an
    /// outlier or a large offset from drowning the line in rounding error.
    /// </summary>
    private double[] Residuals(double slope)
    {
        var (widest, unit) = (2.0 * values.Length, Math.Abs(slope));
        for (int k = 1, anchor = 0; k < levels.Length; k++)
        {
            anchor = distinct[k] - distinct[k - 1] > widest * unit ? k : anchor;
            levels[k] = anchor == k ? levels[k - 1] + widest : levels[anchor] + ((distinct[k] - distinct[anchor]) / unit);
        }

        var sign = Math.Sign(slope);
        for (var i = 0; i < residuals.Length; i++)
        {
            residuals[i] = levels[positions[i]] - (sign * i);
        }

        return residuals;
    }
}
