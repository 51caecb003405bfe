namespace NonparamPS.Engine;

/// <summary>A quantile and the order statistics that bound it, whatever the distribution (Thompson 1936).</summary>
internal sealed record QuantileBounds(double Quantile, double Alpha, IntervalSide Side)
{
    public IntervalKind Kind { get; init; }

    public QuantileEstimator Estimator { get; init; }

    public Method Method { get; init; }

    public long Needed => OrderRanks.Needed(Quantile, Alpha, Side, Kind, IsAsymptotic);

    private bool IsAsymptotic => Method == Method.Asymptotic;

    public QuantileInterval Report(Tally sample)
    {
        PValue.RequireMethod(
            Method,
            $"The {Kind} interval",
            Kind == IntervalKind.EqualTailed ? [Method.Exact, Method.Asymptotic] : [Method.Exact]
        );
        sample.Require(1, "a quantile");
        var (interval, ranks) = Find(sample);
        return new()
        {
            Group = sample.Origin.Group,
            Quantile = Quantile,
            N = sample.N,
            Skipped = sample.Origin.Skipped,
            Estimate = interval.Estimate,
            Lower = interval.Lower,
            Upper = interval.Upper,
            LowerRank = ranks.Lower >= 1 ? ranks.Lower : null,
            UpperRank = ranks.Upper <= sample.N ? ranks.Upper : null,
            Confidence = interval.Confidence,
            Method = IsAsymptotic ? Method.Asymptotic : Method.Exact,
            Unit = sample.Origin.Unit,
            Warning = interval.Warning,
            Evidence = new(sample) { Mark = (Words.QuantileName(Quantile), interval.Estimate), BandConfidence = 1 - Alpha },
        };
    }

    public (Interval Interval, OrderRanks Ranks) Find(Tally sample)
    {
        var ranks = OrderRanks.Find(sample.N, Quantile, Alpha, Side, Kind, IsAsymptotic);
        string Shortfall() =>
            Interval.Shortfall(
                Alpha,
                $"{Words.Count(Needed, "observation")} for the {Words.QuantileName(Quantile)}",
                Words.Count(sample.N)
            );
        return (
            Interval.Of(
                sample.Quantile(Quantile, Estimator),
                sample.AtRank(ranks.Lower),
                sample.AtRank(ranks.Upper),
                ranks.Miss,
                Side,
                Shortfall
            ),
            ranks
        );
    }
}
