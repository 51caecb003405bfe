using MathNet.Numerics;

namespace NonparamPS.Engine;

/// <summary>Fails on a Mann–Kendall trend, adjusted for the number of series, and on a series in which none could have been found.</summary>
internal static class TrendGate
{
    /// <summary>Fewer independent values than this lie on a line whatever they are.</summary>
    private const int LeastEffective = 3;

    public static IEnumerable<Breach> Check(
        IReadOnlyList<Series> all,
        Adjustment adjustment,
        TestOptions options,
        TimeSpan? per = null,
        double? threshold = null
    )
    {
        var reachable = Breach.Reachable(options.TailAlpha, all.Count, adjustment);
        var needed = (long)Search.FirstFailing(1, 1000, 4, n => !PValue.IsAtMost(-SpecialFunctions.GammaLn(n + 1), reachable));
        var times = all.Select(series => new Timeline(series).Tally).ToList();
        var tests = all.Select((series, i) => times[i].Distinct < 2 ? null : new MannKendall(series, options, per)).ToList();
        var ranked = tests.ConvertAll(test => test?.Rank());
        var adjusted = Multiplicity.Adjust([.. ranked.Select(result => result?.PValue ?? 1)], adjustment);

        string? Failure(int i)
        {
            TrendResult? Estimate() => (TrendResult?)tests[i]?.Estimate(threshold).WithAdjustedPValue(adjusted[i]);
            if (all[i].N < needed)
            {
                return TrendWording.TooFew(needed, all[i].N, Estimate());
            }

            if (adjusted[i] <= options.Alpha)
            {
                return TrendWording.Found(Estimate()!);
            }

            if (ranked[i] is not { } result || !PValue.IsAtMost(LogLeastPValue(times[i]), reachable))
            {
                return TrendWording.TooFewTimesForGate(all[i].N, times[i].Distinct);
            }

            return result.Effect.Corrects && result.EffectiveN < LeastEffective ? TrendWording.TooFewEffective(LeastEffective, Estimate()!) : null;
        }

        for (var i = 0; i < all.Count; i++)
        {
            if (Failure(i) is { } found)
            {
                yield return new(all[i].Origin.Group, TrendWording.Expected(options.Alternative), found);
            }
        }
    }

    /// <summary>The chance that distinct values fall in perfect order of these times.</summary>
    private static double LogLeastPValue(Tally times) =>
        times.Counts().Sum(count => count == 1 ? 0 : SpecialFunctions.GammaLn(count + 1)) - SpecialFunctions.GammaLn(times.N + 1);
}
