using MathNet.Numerics;

namespace NonparamPS.Engine;

/// <summary>Fails on a Mann–Kendall trend, adjusted for the number of series.</summary>
internal static class TrendGate
{
    public static IEnumerable<Breach> Check(IReadOnlyList<Series> all, Adjustment adjustment, TestOptions options)
    {
        var reachable = Breach.Reachable(options.TailAlpha, all.Count, adjustment);
        var needed = (long)Search.FirstFailing(1, 1000, 4, n => !PValue.IsAtMost(-SpecialFunctions.GammaLn(n + 1), reachable));
        var tests = all.Select(series => series.N < 2 ? null : MannKendall.Rank(series, options)).ToList();
        var adjusted = Multiplicity.Adjust([.. tests.Select(test => test?.PValue ?? 1)], adjustment);
        var expected = options.Alternative switch
        {
            Alternative.Greater => "no rising trend",
            Alternative.Less => "no falling trend",
            _ => "no trend",
        };
        for (var i = 0; i < all.Count; i++)
        {
            var (series, test) = (all[i], tests[i]?.WithAdjustedPValue(adjusted[i]));
            if (series.N >= needed && test?.Significant != true)
            {
                continue;
            }

            var figures =
                series.N < 2
                    ? $"N = {Words.Count(series.N)}"
                    : $"the slope per observation is {Breach.Figures(MannKendall.Slope(series, options), series.Origin.Unit, Words.Count(series.N))}";
            yield return new(
                series.Origin.Group,
                expected,
                series.N < needed
                    ? $"there are too few observations: no trend could possibly be detected without at least {Words.Count(needed)}; {figures}"
                    : $"there is one: {figures}, {test?.Quoted}"
            );
        }
    }
}
