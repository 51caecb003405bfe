namespace NonparamPS.Engine;

/// <summary>Pearson's chi-square of counts against shares. Under the null the counts are multinomial.</summary>
internal class PearsonModel(long[] counts, double[] shares, int estimated) : ChiSquareLimitModel(Measure(counts, shares), counts.Length - 1 - estimated)
{
    private readonly bool isSimple = estimated == 0;

    public override string Statistic => "Chi-square";

    public double LeastExpected => N * shares.Min();

    public override bool IsNearLimit => !isSimple || LeastExpected >= 5 - 1e-9;

    protected long N => counts.Sum();

    public static double Measure(long[] counts, double[] shares)
    {
        double n = counts.Sum(), sum = 0;
        for (var i = 0; i < counts.Length; i++)
        {
            sum += Math.Pow(counts[i] - (n * shares[i]), 2) / (n * shares[i]);
        }

        return sum;
    }

    public override Simulation? Simulate()
    {
        var (n, rests) = (N, new double[shares.Length + 1]);
        for (var i = shares.Length - 1; i >= 0; i--)
        {
            rests[i] = rests[i + 1] + shares[i];
        }

        return new(new(nameof(PearsonModel), [n], shares), Observed, shares.Length * Math.Min(40.0 + (2 * n), 900), random => () =>
        {
            var (drawn, left) = (new long[shares.Length], n);
            for (var i = 0; i < drawn.Length; i++)
            {
                left -= drawn[i] = BinomialLaw.Draw(random, left, shares[i] / rests[i]);
            }

            return Measure(drawn, shares);
        });
    }
}

/// <summary>
/// Pearson's chi-square in equally likely bins of a fitted law. Estimating from the raw values makes it larger than chi-square
/// with k − 1 − p degrees of freedom (Chernoff and Lehmann 1954), so the null is simulated with refitting.
/// </summary>
internal sealed class BinnedFitModel(long[] counts, Estimator estimator, double[] fitted) : PearsonModel(counts, EqualShares(counts.Length), fitted.Length)
{
    /// <summary>The excess is the information that binning loses, which with more bins than this no longer moves the p-value.</summary>
    private const int MostSimulatedBins = 100;

    private const int LimitSize = 1000;

    private readonly int bins = counts.Length;

    public override bool IsNearLimit => N > LimitSize;

    public static double[] EqualShares(int count) => [.. Enumerable.Repeat(1.0 / count, count)];

    public static long[] Bin(Tally sample, ContinuousLaw law, int bins)
    {
        var counts = new long[bins];
        for (var i = 0; i < sample.Distinct; i++)
        {
            counts[Math.Min(bins - 1, (int)(law.Cdf(sample.Values[i]) * bins))] += sample.Count(i);
        }

        return counts;
    }

    public override PValue Approximate(Tail tail, TestOptions options)
    {
        if (bins > MostSimulatedBins)
        {
            // Parameters that came from observations left out of the bins cost no degrees of freedom.
            return PValue.Asymptotic(LogMath.ChiSquareUpper(Observed, DegreesOfFreedom + estimator.UsedUp));
        }

        var simulation = OfSize(Math.Min(N, LimitSize));
        return simulation.Locate(simulation.Run(options), tail);
    }

    public override Simulation? Simulate() => N > TieBlocks.MostUntied ? null : OfSize(N);

    private Simulation OfSize(long size) => EstimatedFitModel.Refitting(
        $"{nameof(BinnedFitModel)} {Words.Count(bins)}",
        estimator,
        fitted,
        size + estimator.UsedUp,
        Observed,
        (sample, law) => Measure(Bin(sample, law, bins), EqualShares(bins)));
}
