namespace NonparamPS.Engine.Tests;

/// <summary>Comparisons by relative error, since an absolute one would hide a wrong tail.</summary>
internal static class Close
{
    public static void Relative(double expected, double? actual, double error = 1e-9) =>
        Assert.True(
            expected == actual || Math.Abs(expected - (actual ?? double.NaN)) <= error * Math.Abs(expected),
            $"Expected {expected:R}, found {actual:R}."
        );

    /// <summary>The difference of two logarithms is the relative error of their probabilities, apart from their own rounding.</summary>
    public static void Logs(double expected, double? actual, double error = 1e-9) =>
        Assert.True(
            expected == actual
                || (double.IsFinite(expected) && Math.Abs(expected - (actual ?? double.NaN)) <= error + (1e-14 * Math.Abs(expected))),
            $"Expected log {expected:R}, found {actual:R}."
        );
}
