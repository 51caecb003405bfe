using System.Numerics;

namespace NonparamPS.Engine;

/// <summary>
/// The sums of a value from each of two tallies: the differences x − y that estimate a shift, or within one tally the Walsh
/// averages that estimate a centre (Hodges and Lehmann 1963). The pairs up to a threshold form a staircase, found in one walk.
/// </summary>
internal sealed class PairSums : PairSet
{
    private const int LeastParallel = 100_000;
    private readonly Tally rows;
    private readonly Tally columns;
    private readonly bool within;

    /// <summary>For each row, how many columns are at most the last threshold; one array for each end of a range.</summary>
    private readonly int[][] edges = new int[2][];

    private PairSums(Tally rows, Tally columns, bool within)
    {
        (this.rows, this.columns, this.within) = (rows, columns, within);
        AnalysisException.RequireFinite(Combine(rows.Minimum, within ? columns.Minimum : columns.Maximum));
        AnalysisException.RequireFinite(Combine(rows.Maximum, within ? columns.Maximum : columns.Minimum));
    }

    public override BigInteger Total => within ? (BigInteger)rows.N * (rows.N + 1) / 2 : (BigInteger)rows.N * columns.N;

    protected override long Cells => within ? rows.Distinct * (rows.Distinct + 1L) / 2 : (long)rows.Distinct * columns.Distinct;

    protected override int Listable => 1024 + ((rows.Distinct + columns.Distinct) / 128);

    public static PairSums Differences(Tally sample, Tally reference) => new(sample, reference, within: false);

    public static PairSums WalshAverages(Tally sample) => new(sample, sample, within: true);

    protected override Probe Count(double threshold)
    {
        var (edge, weight, cells) = (Walk(threshold, 0), BigInteger.Zero, 0L);
        for (var i = 0; i < edge.Length; i++)
        {
            cells += Reached(i, edge[i]);
        }

        if (!rows.HasTies && !columns.HasTies)
        {
            return new(threshold, cells, cells);
        }

        var (part, fitsLong) = (0L, Total < long.MaxValue / 4);
        for (var i = 0; i < edge.Length; i++)
        {
            // Within one tally this counts ordered pairs, and the pairs of an observation with itself twice.
            var partners = within ? columns.Below(edge[i]) + (edge[i] > i ? 1 : 0) : columns.N - columns.Below(columns.Distinct - edge[i]);
            if (fitsLong)
            {
                part += rows.Count(i) * partners;
            }
            else
            {
                weight += (BigInteger)rows.Count(i) * partners;
            }
        }

        return new(threshold, (weight + part) / (within ? 2 : 1), cells);
    }

    protected override List<Pair> Collect(double low, double high, int most)
    {
        var (from, to, pairs) = (Walk(low, 0), Walk(high, 1), new List<Pair>());
        for (var i = 0; i < from.Length && pairs.Count < most; i++)
        {
            for (var step = within ? Math.Max(i, from[i]) : from[i]; step < to[i] && pairs.Count < most; step++)
            {
                var j = within ? step : columns.Distinct - 1 - step;
                var weight = within && i == j ? (BigInteger)rows.Count(i) * (rows.Count(i) + 1) / 2 : (BigInteger)rows.Count(i) * columns.Count(j);
                pairs.Add(new(Combine(rows.Values[i], columns.Values[j]), i, j, weight));
            }
        }

        return pairs;
    }

    protected override double Draw(Random random) => Combine(rows.AtRank(1 + random.Below(rows.N)), columns.AtRank(1 + random.Below(columns.N)));

    protected override double Exact(Pair pair) => within
        ? Decimals.Mean(rows.Values[pair.First], columns.Values[pair.Second])
        : Decimals.Subtract(rows.Values[pair.First], columns.Values[pair.Second]);

    protected override double Resolution(double threshold) => (2.3e-16 * Math.Abs(threshold)) + double.Epsilon;

    private double Combine(double row, double column) => within ? row + column : row - column;

    private int Reached(int row, int edge) => within ? Math.Max(0, edge - row) : edge;

    private int[] Walk(double threshold, int slot)
    {
        var edge = edges[slot] ??= new int[rows.Distinct];
        var (origin, direction) = within ? (0, 1) : (columns.Distinct - 1, -1);
        void Half(int half) => Staircase.Walk(rows.Values, half * (edge.Length / 2), half == 0 ? edge.Length / 2 : edge.Length, columns.Values, origin, direction, threshold, edge);
        if (edge.Length >= LeastParallel)
        {
            Work.InParallel(2, Half);
        }
        else
        {
            Half(0);
            Half(1);
        }

        return edge;
    }
}
