namespace NonparamPS.Engine;

/// <summary>
/// Mann (1945): the pairs of a series that rise, less those that fall. The estimate is Sen's (1968) slope, with his interval.
/// </summary>
internal sealed class MannKendall
{
    private readonly Series series;
    private readonly TestOptions options;
    private readonly Timeline timeline;
    private readonly Concordance concordance;
    private readonly Lazy<SenLine> line;
    private readonly DesignEffect effect = DesignEffect.None;
    private readonly string? dependenceWarning;

    /// <param name="series">In order of time.</param>
    /// <param name="options">The choices of the test.</param>
    /// <param name="per">The unit of time of the slope, by default a day.</param>
    public MannKendall(Series series, TestOptions options, TimeSpan? per = null)
    {
        series.Require(2, TrendWording.MannKendall);
        this.series = series;
        this.options = options;
        timeline = new(series, per);
        if (timeline.Tally.Distinct == 1)
        {
            throw AnalysisException.TooFew(TrendWording.OneTime(series));
        }

        concordance = Concordance.Of(series, timeline);

        // The line takes most of the time, and the p-value of independent values does without it.
        line = new(() => new SenLine(series, timeline));
        var allowance = Allowance.For(series.ToTally(), _ => line.Value.Effect(), options.Dependence).Given(options.Method);
        effect = allowance.Applied.Pooled;
        dependenceWarning = allowance.Warning;
    }

    public static TrendResult Test(Series series, TestOptions options) => new MannKendall(series, options).Estimate();

    /// <summary>The test without its estimate.</summary>
    public TrendResult Rank()
    {
        var result = new TrendResult
        {
            Test = "MannKendall",
            Statistic = concordance.S,
            EffectSize = concordance.TauB,
            Per = timeline.Per,
            Effect = effect,
        };
        return result
            .About(new(series.ToTally()) { Series = series })
            .Decide(FindPValue(), options, Finding.Trend(options.Alternative, concordance.S > 0))
            .Warn(dependenceWarning);
    }

    /// <summary>The test with its slope and, if a threshold is given, the times at which the line reaches that.</summary>
    public TrendResult Estimate(double? threshold = null)
    {
        var slope = Slope();
        var result = Rank().With(slope);
        var middle = timeline.Tally.Median;
        result.Evidence = new(series.ToTally())
        {
            Series = series,
            Null = result.Evidence?.Null,
            Trend = InDays(new(middle, line.Value.LevelAt(middle), slope)),
            Mark = threshold is { } mark ? ("threshold", mark) : null,
        };
        if (threshold is { } value)
        {
            // A one-sided test has one bound, but a forecast needs both.
            result.Forecast = Forecast.Of(line.Value, Bound(-1), Bound(1), value, series.Values[series.N - 1]);
            result.Warn(ForecastWording.Contradiction(result.Forecast, result.Unit));
        }

        return result;
    }

    public Interval Slope()
    {
        var lower = options.Side == IntervalSide.Upper ? double.NegativeInfinity : Bound(-1);
        var upper = options.Side == IntervalSide.Lower ? double.PositiveInfinity : Bound(1);
        return Interval.Of(line.Value.Slope, lower, upper, options.Alpha, options.Side, Shortfall);
    }

    private double Bound(int side) =>
        line.Value.Bound(side, effect.Critical(options.TailAlpha), concordance.Model.Deviation, effect.Corrects);

    private PValue FindPValue()
    {
        if (series.ToTally().Distinct == 1)
        {
            return PValue.One(options, DataWording.AllEqual);
        }

        var model = concordance.Model;
        if (!effect.Corrects)
        {
            return PValue.From(model, options);
        }

        var size = Math.Abs(concordance.S) / model.Deviation;
        if (Math.Abs(concordance.TauB) > SenLine.Saturation)
        {
            size = Math.Max(size, Math.Abs(line.Value.Slope) / line.Value.StandardError());
        }

        var independent = PValue.From(model, options with { Method = model.IsNearLimit ? Method.Asymptotic : Method.Auto });
        return effect.Read(Math.Sign(concordance.S) * size, options.Alternative, independent);
    }

    private string Shortfall()
    {
        if (timeline.Tally.HasTies)
        {
            return TrendWording.TooFewTimes(options.Alpha, timeline.Tally.Distinct);
        }

        var z = -LogMath.NormalQuantile(options.TailAlpha);
        double PairsBeyondReach(double n) => (n * (n - 1) / 2) - (z * Math.Sqrt(n * (n - 1) * ((2 * n) + 5) / 18));
        var needed = (long)Search.FirstFailing(series.N, 1e6, 4, n => PairsBeyondReach(n) <= 1);
        return Interval.Shortfall(options.Alpha, Words.Count(needed, "observation"), Words.Count(series.N));
    }

    /// <summary>Pictures count time in days, whatever the slope is per.</summary>
    private TrendLine InDays(TrendLine trend)
    {
        var days = timeline.Per?.TotalDays ?? 1;
        var slope = trend.Slope;
        var daily = new Interval(slope.Estimate / days, slope.Lower / days, slope.Upper / days, slope.Confidence);
        return new(trend.Middle * days, trend.Level, daily);
    }
}
