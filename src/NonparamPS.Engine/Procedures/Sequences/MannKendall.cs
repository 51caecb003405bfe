using System.Numerics;

namespace NonparamPS.Engine;

/// <summary>Mann (1945): the pairs of a series that rise, less those that fall. The estimate is Sen's (1968) slope, with his interval.</summary>
internal static class MannKendall
{
    public static TrendResult Test(Series series, TestOptions options) => Rank(series, options).With(Slope(series, options));

    /// <summary>The test without its estimate, which takes most of the time.</summary>
    public static TrendResult Rank(Series series, TestOptions options)
    {
        series.Require(2, "the Mann-Kendall test");
        var tally = series.ToTally();
        var (untied, pairs) = (KendallModel.UntiedPairs(tally), series.N * (series.N - 1.0) / 2);
        var s = untied - (2.0 * Inversions.Count((double[])series.Values.Clone()));
        var p = untied == 0 ? PValue.One(options, Reporting.AllEqual) : PValue.From(new KendallModel(tally, s), options);
        return new TrendResult
        {
            Test = "MannKendall",
            Statistic = s,
            EffectSize = untied == 0 ? 0 : s / Math.Sqrt(pairs * untied),
        }
            .About(new(tally) { Series = series })
            .Decide(p, options, Finding.Trend(options.Alternative, s > 0));
    }

    public static Interval Slope(Series series, TestOptions options)
    {
        var (slopes, z) = (new Slopes(series), -LogMath.NormalQuantile(options.TailAlpha));
        var pairs = (double)slopes.Total;
        var reach = z * Math.Sqrt(KendallModel.VarianceOf(series.ToTally()));
        double Left(double n) => (n * (n - 1) / 2) - (z * Math.Sqrt(n * (n - 1) * ((2 * n) + 5) / 18));
        string Shortfall() =>
            Interval.Shortfall(
                options.Alpha,
                Words.Count((long)Search.FirstFailing(series.N, 1e6, 4, n => Left(n) <= 1), "observation"),
                Words.Count(series.N)
            );
        return PairInterval.Bounds(
            slopes,
            new BigInteger(Math.Round((pairs - reach) / 2)) - 1,
            slopes.Total - new BigInteger(Math.Round((pairs + reach) / 2)) - 1,
            options.Alpha,
            options.Side,
            Shortfall
        );
    }
}
