namespace NonparamPS.Engine;

/// <summary>Pearson's chi-square of counts against shares. Under the null the counts are multinomial.</summary>
internal class PearsonModel(long[] counts, double[] shares, int estimated)
    : ChiSquareLimitModel(Measure(counts, shares), counts.Length - 1 - estimated)
{
    private readonly bool isSimple = estimated == 0;

    public override string Statistic => "Chi-square";

    public double LeastExpected => N * shares.Min();

    public override bool IsNearLimit => !isSimple || LeastExpected >= 5 - 1e-9;

    protected long N => counts.Sum();

    public static double Measure(long[] counts, double[] shares)
    {
        double n = counts.Sum(),
            sum = 0;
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
