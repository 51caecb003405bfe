using MathNet.Numerics;

namespace NonparamPS.Engine;

/// <summary>Where the observation with a given rank lies in a normal sample. Both functions are exactly antisymmetric.</summary>
internal static class NormalScores
{
    private const int LeastExpanded = 1000;

    /// <summary>The normal quantile of (rank − inset) / (n + 1 − 2 × inset).</summary>
    public static double Quantile(double rank, long n, double inset) =>
        2 * rank > n + 1 ? -Quantile(n + 1 - rank, n, inset) : LogMath.NormalQuantile((rank - inset) / (n + 1 - (2 * inset)));

    /// <summary>The expected order statistic.</summary>
    public static double Expected(double rank, long n) =>
        2 * rank == n + 1 ? 0
        : 2 * rank > n + 1 ? -Expected(n + 1 - rank, n)
        : rank < LeastExpanded ? Integrated(rank, n)
        : Expanded(rank, n);

    /// <summary>The trapezoid rule on the order statistic's density, outward from its peak.</summary>
    private static double Integrated(double rank, long n)
    {
        double LogDensity(double z) => (-z * z / 2) + ((rank - 1) * LogMath.NormalUpper(-z)) + ((n - rank) * LogMath.NormalUpper(z));
        var (centre, p) = (Quantile(rank, n, 0.375), rank / (n + 1));
        var step = 0.25 * Math.Sqrt(p * (1 - p) / (n + 2)) / Density(Quantile(rank, n, 0));
        var peak = LogDensity(centre);
        double mass = 1,
            moment = 0;
        foreach (var direction in (double[])[-step, step])
        {
            for (var k = 1; Math.Exp(LogDensity(centre + (k * direction)) - peak) is > 1e-17 and var weight; k++)
            {
                mass += weight;
                moment += k * direction * weight;
            }
        }

        return centre + (moment / mass);
    }

    /// <summary>The quantile function's Taylor series, taken with the central moments of the uniform order statistic (David and Johnson 1954).</summary>
    private static double Expanded(double rank, long n)
    {
        var (p, z) = (rank / (n + 1), Quantile(rank, n, 0));
        var s = z * z;
        double[] derivatives = [z, 1 + (2 * s), z * (7 + (6 * s)), 7 + (s * (46 + (24 * s))), z * (127 + (s * (326 + (120 * s))))];
        double sum = z,
            earlier = 1,
            moment = 0,
            density = Density(z),
            scale = 1 / density;
        for (var k = 1; k <= derivatives.Length; k++)
        {
            (earlier, moment) = (moment, k * (((1 - (2 * p)) * moment) + (p * (1 - p) * earlier)) / (n + 1 + k));
            sum += derivatives[k - 1] * moment * (scale /= density * (k + 1));
        }

        return sum;
    }

    private static double Density(double z) => Math.Exp(-z * z / 2) / Constants.Sqrt2Pi;
}
