using System.Globalization;
using CsCheck;

namespace NonparamPS.Engine.Tests;

public enum Pattern
{
    Untied,
    Milliseconds,
    TwoValues,
    ThreeValues,
    MostlyZeros,
    FewOutliers,
}

/// <summary>Seeded samples, and the options that tests run under.</summary>
internal static class Data
{
    public static TestOptions Auto { get; } = new();

    public static TestOptions Exact { get; } = new() { Method = Method.Exact };

    public static TestOptions Asymptotic { get; } = new() { Method = Method.Asymptotic };

    public static Alternative[] Alternatives { get; } = Enum.GetValues<Alternative>();

    public static Pattern[] Patterns { get; } = Enum.GetValues<Pattern>();

    /// <summary>The sample that the reference values from R and SciPy were computed on.</summary>
    public static double[] Skewed => [0.8, 1.3, 1.3, 2.1, 2.9, 3.4, 4.4, 5.2, 7.7, 9.1, 14.6, 23];

    public static TheoryData<Pattern> AllPatterns => [.. Patterns];

    public static double Nearest(decimal value) => NearestDouble.Parse(value.ToString(CultureInfo.InvariantCulture));

    public static TestOptions Towards(this TestOptions options, Alternative alternative) => options with { Alternative = alternative };

    public static double Normal(this Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    /// <summary>Normal values moved by so many deviations, then coarsened to the pattern.</summary>
    public static double[] Sample(this Random random, Pattern pattern, int n, double shift = 0) =>
        [
            .. Enumerable
                .Range(0, n)
                .Select(_ => random.Normal() + shift)
                .Select(z =>
                    pattern switch
                    {
                        Pattern.Untied => z,
                        Pattern.Milliseconds => Math.Round(Math.Exp(4 + (0.6 * z))),
                        Pattern.TwoValues => z > 0.5 ? 1 : 0,
                        Pattern.MostlyZeros => z > 1.3 ? Math.Ceiling(20 * (z - 1.3)) : 0,
                        Pattern.FewOutliers when random.Next(n) < 4 => 1000 + random.Next(1000),
                        _ => Math.Clamp(Math.Round(z), -1, 1),
                    }
                ),
        ];

    /// <summary>Between least and most whole numbers, with any amount of ties.</summary>
    public static double[] Small(this Random random, int least, int most)
    {
        var range = random.GetItems([2, 3, 6, 40], 1)[0];
        return [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => (double)random.Next(range) - (range / 3))];
    }

    public static Tally Tallied(this IEnumerable<double> values) => Tally.Of([.. values]);

    public static Tally Counted(params (double Value, long Count)[] rows)
    {
        var builder = new TallyBuilder();
        Array.ForEach(rows, row => builder.Add(row.Value, row.Count));
        return builder.Build();
    }

    public static Tally Outcomes(long successes, long trials) => Counted((1, successes), (0, trials - successes));

    /// <summary>Checks a property on a fixed stream of cases. CsCheck's own seed would fix only the first of them.</summary>
    public static void ForAll<T>(this Gen<T> cases, int count, Action<T> property)
    {
#if NET
        var source = new PCG(1, 20_240_229);
        for (var i = 0; i < count; i++)
        {
            Gen.Const(cases.Generate(source, null, out _)).Sample(property, iter: 1, threads: 1);
        }
#else
        cases.Sample(property, count);
#endif
    }

    public static void Repeat(int count, Action<Random> property) =>
        Gen.Int[0, 1_000_000].ForAll(count, seed => property(new Random(seed)));

    public static void Refuses(AnalysisError error, Func<object> analysis) =>
        Assert.Equal(error, Assert.Throws<AnalysisException>(analysis).Error);
}
