namespace NonparamPS.Engine;

/// <summary>
/// The largest gap between two empirical distribution functions, in units of 1/mn. An arrangement of the pooled sample is a
/// lattice path, and with ties the gap is only seen where a block ends (Schröer and Trenkler 1995).
/// </summary>
internal sealed class SmirnovModel(long m, long n, double gap, Alternative alternative, long blockCount, Func<long[]> blockSizes)
    : NullModel
{
    private const double CostPerStep = 500;
    private readonly Lazy<long[]> sizes = new(blockSizes);

    public override string Statistic => "Largest gap between the distribution functions";

    public override string ExactReach => MethodWording.Reach.Smirnov;

    public double D => gap / ((double)m * n);

    /// <summary>With heavy ties or a small sample the limit is too cautious, which only matters unless it is tiny anyway.</summary>
    public override bool IsNearLimit => LogLimit < -10 || (Math.Min(m, n) >= 1000 && blockCount > 2 * Math.Sqrt(Math.Min(m, n)));

    private double LogLimit => KolmogorovLaw.Limit(D * Math.Sqrt((double)m * n / (m + n)), alternative == Alternative.TwoSided);

    /// <summary>Greater is the reference's function lying above the sample's.</summary>
    public static double Gap(Alternative alternative, double sampleSoFar, double referenceSoFar, long m, long n)
    {
        var lead = (referenceSoFar * m) - (sampleSoFar * n);
        return alternative == Alternative.TwoSided ? Math.Abs(lead)
            : alternative == Alternative.Greater ? lead
            : -lead;
    }

    public override PValue Asymptotic(Tail tail, TestOptions options) => PValue.Asymptotic(LogLimit);

    public override double? LogExact(Tail tail, double budget)
    {
        // The path is followed along the smaller sample, which for a one-sided test swaps the sides.
        var (few, total) = (Math.Min(m, n), (double)m + n);
        var checksBelow = alternative != (m <= n ? Alternative.Less : Alternative.Greater);
        var checksAbove = alternative != (m <= n ? Alternative.Greater : Alternative.Less);
        var width = (gap / total) + (checksBelow && checksAbove ? gap / total : Stray(few));
        return gap <= 0 ? 0
            : (double)m * n > 4e15 || CostPerStep * blockCount >= budget ? null
            : sizes.Value.Sum(t => (t * (10 + (0.4 * Math.Min(width + t, few)))) + (CostPerStep * Math.Min(t, few))) > budget ? null
            : Walk(few, checksBelow, checksAbove);
    }

    public override Simulation Simulate() =>
        new(new(nameof(SmirnovModel), [m, n, (int)alternative], NullKey.Part(sizes.Value)), D, Sampling.DealCost(sizes.Value), random =>
        {
            var (blocks, taken) = (sizes.Value, new long[blockCount]);
            return () =>
            {
                random.Deal(blocks, m + n, m, taken);
                double largest = 0,
                    i = 0,
                    j = 0;
                for (var block = 0; block < taken.Length; block++)
                {
                    i += taken[block];
                    j = j + blocks[block] - taken[block];
                    largest = Math.Max(largest, Gap(alternative, i, j, m, n));
                }

                return largest / ((double)m * n);
            };
        });

    /// <summary>
    /// How far to the unchecked side paths are followed. Going further has a chance below exp(−32), and makes crossing the
    /// checked side only less likely, so the relative error is as small.
    /// </summary>
    private static double Stray(long few) => 4 * Math.Sqrt(few) + 1;

    /// <summary>
    /// Carries, for each point of a diagonal, the share of the paths to it that have not crossed (Viehmann 2021), which never
    /// underflows. Where they cross, that share times the chance of the point joins the tail, in logarithms.
    /// </summary>
    private double Walk(long few, bool checksBelow, bool checksAbove)
    {
        var (total, step, log) = (m + n, 0L, LogMath.Zero);
        var (shares, next) = (new double[few + 3], new double[few + 3]);
        int first = 0,
            last = 0;
        shares[1] = 1;
        foreach (var size in sizes.Value)
        {
            for (var end = step + size; step < end;)
            {
                shares[first] = shares[last + 2] = 0;
                (first, last) = ((int)Math.Max(first, ++step - (total - few)), (int)Math.Min(last + 1, few));
                Vectors.Blend(next, shares, first, last, step);
                (shares, next) = (next, shares);
                if (step % 1024 == 0)
                {
                    Work.Progress("Counting lattice paths", (double)step / total);
                }
            }

            var point = new HypergeometricLaw(few, total - few, step);
            var stray = Stray(few) * total;
            double Lead(int i) => ((double)i * total) - ((double)step * few);
            for (; first <= last && -Lead(first) >= (checksBelow ? gap : stray); first++)
            {
                log = checksBelow ? LogMath.Add(log, Math.Log(shares[first + 1]) + point.LogMass(first)) : log;
            }

            for (; first <= last && Lead(last) >= (checksAbove ? gap : stray); last--)
            {
                log = checksAbove ? LogMath.Add(log, Math.Log(shares[last + 1]) + point.LogMass(last)) : log;
            }

            if (first > last)
            {
                break;
            }
        }

        return log;
    }
}
