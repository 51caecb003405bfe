using System.Numerics;

namespace NonparamPS.Engine;

/// <summary>
/// The sums of a value from each of two tallies: the differences x − y that estimate a shift, or within one tally the Walsh
/// averages that estimate a centre (Hodges and Lehmann 1963). The pairs up to a threshold form a staircase, found in one walk.
/// </summary>
internal sealed class PairSums : PairSet
{
    private const int LeastParallel = 100_000;
    private const int SketchSize = 8192;
    private readonly Tally rows;
    private readonly Tally columns;
    private readonly bool within;
    private (double Threshold, Steps Steps) latest = (double.NaN, default);
    private (double Threshold, Steps Steps) earlier = (double.NaN, default);
    private PairSums? sketch;

    private PairSums(Tally rows, Tally columns, bool within)
    {
        this.rows = rows;
        this.columns = columns;
        this.within = within;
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
        var (edge, reach, cells) = Walk(threshold);
        if (!rows.HasTies && !columns.HasTies)
        {
            return new(threshold, cells, cells);
        }

        // Within one tally, each observation is paired with itself and those after it, so twice the count is whole.
        var weight = BigInteger.Zero;
        var part = 0L;
        var fitsLong = Total < long.MaxValue / 4;
        for (var i = 0; i < reach; i++)
        {
            var twice = within
                ? (2 * columns.Below(edge[i])) - columns.Below(i) - columns.Below(i + 1) + 1
                : 2 * (columns.N - columns.Below(columns.Distinct - edge[i]));
            if (fitsLong)
            {
                part += rows.Count(i) * twice;
            }
            else
            {
                weight += (BigInteger)rows.Count(i) * twice;
            }
        }

        return new(threshold, (weight + part) / 2, cells);
    }

    protected override List<Pair> Collect(double low, double high, int most)
    {
        var ((from, fromReach, _), (to, reach, _), pairs) = (Walk(low), Walk(high), new List<Pair>());
        for (var i = 0; i < reach; i++)
        {
            for (
                var step =
                    i < fromReach ? from[i]
                    : within ? i
                    : 0;
                step < to[i] && pairs.Count < most;
                step++
            )
            {
                var j = within ? step : columns.Distinct - 1 - step;
                pairs.Add(new(Combine(rows.Values[i], columns.Values[j]), i, j));
            }
        }

        return pairs;
    }

    protected override BigInteger Weight(Pair pair) =>
        within && pair.First == pair.Second
            ? (BigInteger)rows.Count(pair.First) * (rows.Count(pair.First) + 1) / 2
            : (BigInteger)rows.Count(pair.First) * columns.Count(pair.Second);

    /// <summary>Evenly spaced order statistics have nearly the same pairs: their shares differ by about a third of the count to the power −3/2.</summary>
    protected override double[] Guess(double share)
    {
        if (Math.Min(rows.Distinct, columns.Distinct) < 8 * SketchSize)
        {
            return [];
        }

        Tally Thinned(Tally tally, int sign) =>
            Tally.Of([.. Enumerable.Range(0, SketchSize).Select(k => sign * tally.AtRank(1 + (long)((k + 0.5) / SketchSize * tally.N)))]);
        sketch ??= Differences(Thinned(rows, 1), Thinned(columns, within ? -1 : 1));
        double At(int side) =>
            sketch.AtRank(
                (long)Search.Clamp((share * SketchSize * SketchSize) + (side * 2 * Math.Sqrt(SketchSize)), 1, SketchSize * SketchSize)
            );
        return Around(At(-1), At(1));
    }

    protected override double Draw(Random random) =>
        Combine(rows.AtRank(1 + random.Below(rows.N)), columns.AtRank(1 + random.Below(columns.N)));

    protected override double Exact(Pair pair) =>
        within
            ? Decimals.Mean(rows.Values[pair.First], columns.Values[pair.Second])
            : Decimals.Subtract(rows.Values[pair.First], columns.Values[pair.Second]);

    protected override double Resolution(double threshold) => (2.3e-16 * Math.Abs(threshold)) + double.Epsilon;

    private double Combine(double row, double column) => within ? row + column : row - column;

    /// <summary>Keeps the last two walks, which are usually the ends of the range that is listed next.</summary>
    private Steps Walk(double threshold)
    {
        if (latest.Threshold != threshold)
        {
            (latest, earlier) = (earlier, latest);
        }

        if (latest.Threshold == threshold)
        {
            return latest.Steps;
        }

        var edge = latest.Steps.Edge ?? new int[rows.Distinct];
        var reach = within ? (int)Search.FirstFailing(0, edge.Length - 1, 0, i => 2 * rows.Values[(int)i] <= threshold) : edge.Length;
        var staircase = new Staircase(rows.Values, columns.Values, within ? 1 : -1, threshold);
        var halves = new long[2];
        void Half(int half) => halves[half] = staircase.Walk(half * (reach / 2), half == 0 ? reach / 2 : reach, edge);
        if (reach >= LeastParallel)
        {
            Work.InParallel(2, Half);
        }
        else
        {
            Half(0);
            Half(1);
        }

        latest = (threshold, new(edge, reach, halves[0] + halves[1] - (within ? reach * (reach - 1L) / 2 : 0)));
        return latest.Steps;
    }

    /// <summary>For each of the first Reach rows, how many columns are at most a threshold; within one tally, later rows only repeat those pairs.</summary>
    private readonly record struct Steps(int[] Edge, int Reach, long Cells);
}
