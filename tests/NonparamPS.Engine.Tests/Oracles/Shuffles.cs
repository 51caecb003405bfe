namespace NonparamPS.Engine.Tests;

/// <summary>What the tests of permutation tests share: samples for which they quote SciPy, and checks against enumeration.</summary>
internal static class Shuffles
{
    public static double[] Digits => [3, 1, 4, 1, 5, 9, 2, 6, 5, 35, 8, 9];

    public static double[] Wide => [27, 18, 2, 8, 18, 28, 4, 5, 9, 45, 23, 53];

    public static TestOptions Simulated { get; } = new() { Method = Method.MonteCarlo, SimulationCount = 4000 };

    public static Tally[] Levels(params double[][] levels) =>
        [.. levels.Select((level, i) => level.Tallied() with { Origin = new() { Level = $"v{i + 1}" } })];

    /// <summary>Every distinct order of the values.</summary>
    public static IEnumerable<double[]> Orders(double[] values)
    {
        double[] distinct = [.. values.Distinct()];
        return Brute
            .Arrangements([.. distinct.Select(value => values.Count(other => other == value))])
            .Select(kinds => Array.ConvertAll(kinds, kind => distinct[kind]));
    }

    /// <summary>Within five standard errors of a two-sided estimate.</summary>
    public static void Simulates(double expected, TestResult result)
    {
        var reach = (5 * Math.Sqrt(2 * expected / Simulated.SimulationCount)) + (2.0 / Simulated.SimulationCount);
        Assert.InRange(result.PValue, expected - reach, expected + reach);
    }

    /// <summary>Holds the exact and the simulated p-value to the share of all outcomes, for every alternative.</summary>
    public static void MatchesEnumeration(IEnumerable<double> outcomes, double observed, Func<TestOptions, TestResult> test)
    {
        double[] all = [.. outcomes];
        foreach (var alternative in Data.Alternatives)
        {
            Close.Relative(Brute.P(all, observed, alternative), test(Data.Exact.Towards(alternative)).PValue);
        }

        Simulates(Brute.P(all, observed, Alternative.Less), test(Simulated.Towards(Alternative.Less)));
    }

    /// <summary>The same for a test that has only an upper tail.</summary>
    public static void MatchesUpperTail(IEnumerable<double> outcomes, double observed, Func<TestOptions, TestResult> test)
    {
        var expected = Brute.P(outcomes, observed, Alternative.Greater);
        Close.Relative(expected, test(Data.Exact).PValue);
        Simulates(expected, test(Simulated));
    }
}
