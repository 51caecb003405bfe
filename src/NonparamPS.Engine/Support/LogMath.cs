using MathNet.Numerics;

namespace NonparamPS.Engine;

/// <summary>Arithmetic on logarithms of probabilities, accurate where the probabilities themselves underflow.</summary>
internal static class LogMath
{
    public const double Zero = double.NegativeInfinity;
    public const double Ln2 = 0.6931471805599453;
    public const double Ln10 = 2.302585092994046;
    public const double LnRootTwoPi = 0.9189385332046728;

    // The former names.
    public const double Two = Ln2;
    public const double Ten = Ln10;

    /// <summary>From here on the series for the gamma tails are slow and lose digits, and the saddle point is good to 1e-9.</summary>
    private const double LargeShape = 1e6;

    /// <summary>log(1 + x). Dividing by the rounded increment cancels its rounding error.</summary>
    public static double Log1P(double x)
    {
        var sum = 1 + x;
        return sum == 1 || double.IsPositiveInfinity(x) ? x : Math.Log(sum) * (x / (sum - 1));
    }

    /// <summary>exp(x) − 1, by the same cancellation.</summary>
    public static double ExpM1(double x)
    {
        var power = Math.Exp(x);
        return Math.Abs(x) > 0.5 ? power - 1
            : power == 1 ? x
            : (power - 1) * (x / Math.Log(power));
    }

    public static double Add(double a, double b)
    {
        var (high, low) = a > b ? (a, b) : (b, a);
        return low == Zero ? high : high + Log1P(Math.Exp(low - high));
    }

    /// <summary>log(1 − p) from log p.</summary>
    public static double Complement(double log) =>
        log >= 0 ? Zero
        : log > -Ln2 ? Math.Log(-ExpM1(log))
        : Log1P(-Math.Exp(log));

    public static double Logistic(double x) => x >= 0 ? 1 / (1 + Math.Exp(-x)) : Math.Exp(x) / (1 + Math.Exp(x));

    /// <summary>x log(x / mean) + mean − x, by a series where that would cancel.</summary>
    public static double Deviance(double x, double mean)
    {
        var v = (x - mean) / (x + mean);
        if (Math.Abs(v) >= 0.2)
        {
            return (x * (mean > 1e-290 ? Math.Log(x / mean) : Math.Log(x) - Math.Log(mean))) + mean - x;
        }

        double sum = (x - mean) * v,
            term = 2 * x * v;
        for (var odd = 3; Math.Abs(term) > 1e-17 * sum; odd += 2)
        {
            sum += (term *= v * v) / odd;
        }

        return sum;
    }

    /// <summary>log P(Z ≥ z) for a standard normal Z.</summary>
    public static double NormalUpper(double z)
    {
        if (z < 35)
        {
            var smaller = SpecialFunctions.Erfc(Math.Abs(z) / Constants.Sqrt2) / 2;
            return z >= 0 ? Math.Log(smaller) : Log1P(-smaller);
        }

        var r = 1 / (z * z);
        return (-z * z / 2) - Math.Log(z) - LnRootTwoPi + Log1P(-r * (1 - (3 * r * (1 - (5 * r * (1 - (7 * r)))))));
    }

    /// <summary>The z with P(Z ≤ z) = p.</summary>
    public static double NormalQuantile(double p) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * p);

    public static double ChiSquareUpper(double x, double degreesOfFreedom) => GammaUpper(degreesOfFreedom / 2, x / 2);

    /// <summary>The logarithm of the regularised upper incomplete gamma function.</summary>
    public static double GammaUpper(double shape, double x)
    {
        if (x <= 0 || double.IsPositiveInfinity(x))
        {
            return x <= 0 ? 0 : Zero;
        }

        if (shape > LargeShape)
        {
            return NormalUpper(GammaDeviate(shape, x));
        }

        // MathNet takes a tiny x for zero, although a small shape puts much of its mass there.
        if (x < 0.01)
        {
            return Complement(GammaLower(shape, x));
        }

        var direct = SpecialFunctions.GammaUpperRegularized(shape, x);
        if (direct > 1e-280)
        {
            return Math.Log(direct);
        }

        // Legendre's continued fraction, which this far out settles within a few dozen terms.
        var fraction = 0.0;
        for (var k = 60; k > 0; k--)
        {
            fraction = k * (shape - k) / (x + (2 * k) + 1 - shape + fraction);
        }

        return (shape * Math.Log(x)) - x - SpecialFunctions.GammaLn(shape) - Math.Log(x + 1 - shape + fraction);
    }

    /// <summary>The logarithm of the regularised lower incomplete gamma function, by its power series.</summary>
    public static double GammaLower(double shape, double x)
    {
        if (x <= 0 || x > shape + 1)
        {
            return x <= 0 ? Zero : Complement(GammaUpper(shape, x));
        }

        if (shape > LargeShape)
        {
            return NormalUpper(-GammaDeviate(shape, x));
        }

        double sum = 1,
            term = 1;
        for (var k = 1; term > sum * 1e-17; k++)
        {
            sum += term *= x / (shape + k);
        }

        return Math.Min(0, (shape * Math.Log(x)) - x - SpecialFunctions.GammaLn(shape + 1) + Math.Log(sum));
    }

    /// <summary>The logarithm of the regularised incomplete beta function at x, with 1 − x given apart.</summary>
    public static double BetaLower(double a, double b, double x, double rest)
    {
        if (x <= 0 || rest <= 0)
        {
            return x <= 0 ? Zero : 0;
        }

        if (x > 0.5 && rest <= (b + 1) / (a + b + 2))
        {
            return Complement(BetaLower(b, a, rest, x));
        }

        var direct = SpecialFunctions.BetaRegularized(a, b, x);
        if (direct > 1e-280)
        {
            return Math.Log(direct);
        }

        double sum = 1,
            term = 1;
        for (var k = 0; term > sum * 1e-17 && k < 10_000_000; k++)
        {
            sum += term *= x * (a + b + k) / (a + 1 + k);
        }

        return (a * Math.Log(x)) + (b * Math.Log(rest)) - Math.Log(a) - SpecialFunctions.BetaLn(a, b) + Math.Log(sum);
    }

    /// <summary>The normal deviate with the same tail as a gamma variable at x: Barndorff-Nielsen's r*.</summary>
    private static double GammaDeviate(double shape, double x)
    {
        var root = Math.Sign(x - shape) * Math.Sqrt(2 * Deviance(shape, x));
        var linear = (x - shape) / Math.Sqrt(shape);
        return double.IsInfinity(root)
            ? root
            : root + (Math.Abs(root) < 0.01 ? (12 - (root / Math.Sqrt(shape))) / (36 * Math.Sqrt(shape)) : Math.Log(linear / root) / root);
    }
}
