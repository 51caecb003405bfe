namespace NonparamPS.Engine;

/// <summary>The binomial distribution. Masses follow Loader's (2000) saddle-point form, which keeps its accuracy at any n.</summary>
internal sealed class BinomialLaw(double n, double p, double q) : LogConcaveLaw
{
    private const int MostFlipped = 100;

    public BinomialLaw(double n, double p)
        : this(n, p, Decimals.Subtract(1, p)) { }

    public override double Minimum => 0;

    public override double Maximum => n;

    public override double Mean => n * p;

    public override double Variance => n * p * q;

    public override double Mode => Math.Min(n, Math.Floor((n + 1) * p));

    public static double LogMass(double k, double n, double p, double q)
    {
        if (k <= 0 || k >= n)
        {
            var (chance, other) = k <= 0 ? (q, p) : (p, q);
            return k < 0 || k > n ? LogMath.Zero
                : n == 0 ? 0
                : n * (other < 0.5 ? LogMath.Log1P(-other) : Math.Log(chance));
        }

        return StirlingError(n)
            - StirlingError(k)
            - StirlingError(n - k)
            - LogMath.Deviance(k, n * p)
            - LogMath.Deviance(n - k, n * q)
            - LogMath.LnRootTwoPi
            - (0.5 * Math.Log(k * (n - k) / n));
    }

    /// <summary>log C(n, k).</summary>
    public static double LogChoose(double n, double k)
    {
        k = Math.Min(k, n - k);
        return k <= 0
            ? (k < 0 ? LogMath.Zero : 0)
            : LogMass(k, n, k / n, (n - k) / n) - (k * Math.Log(k / n)) - ((n - k) * LogMath.Log1P(-k / n));
    }

    public static long Draw(Random random, long n, double p)
    {
        if (n > MostFlipped && p is > 0 and < 1)
        {
            return new BinomialLaw(n, p, 1 - p).DrawByRejection(random);
        }

        var successes = p >= 1 ? n : 0;
        for (var i = 0; i < n && p is > 0 and < 1; i++)
        {
            successes += random.NextDouble() < p ? 1 : 0;
        }

        return successes;
    }

    public override double LogMass(double k) => LogMass(k, n, p, q);

    protected override double Ratio(double k) => (n - k) * p / ((k + 1) * q);

    /// <summary>log n! less Stirling's formula for it.</summary>
    private static double StirlingError(double n)
    {
        if (n > 15)
        {
            var r = 1 / (n * n);
            return ((1.0 / 12) - (r * ((1.0 / 360) - (r * ((1.0 / 1260) - (r * ((1.0 / 1680) - (r / 1188)))))))) / n;
        }

        var ratio = 1.0;
        for (var i = 1; i <= n; i++)
        {
            ratio *= i * Math.E / n;
        }

        return Math.Log(ratio / Math.Sqrt(2 * Math.PI * n));
    }
}
