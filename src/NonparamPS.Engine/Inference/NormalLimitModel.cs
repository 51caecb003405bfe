namespace NonparamPS.Engine;

/// <summary>A statistic whose asymptotic law is normal with the null's own mean and variance.</summary>
internal abstract class NormalLimitModel(Observed observed, double mean, double variance, double correction = 0.5) : NullModel
{
    public Observed Observed { get; } = observed;

    public double Mean { get; } = mean;

    public double Deviation { get; } = Math.Sqrt(Math.Max(0, variance));

    public override Tail NearerTail => Observed.Low > Mean ? Tail.Upper : Tail.Lower;

    public override double? ZScore => Deviation > 0 ? (Observed.Deciding(Alternative.TwoSided, Mean) - Mean) / Deviation : null;

    public override ContinuousLaw? Limit => Deviation > 0 ? new NormalLaw(Mean, Deviation) : null;

    public override PValue Asymptotic(Tail tail, TestOptions options)
    {
        var distance = tail == Tail.Upper ? Observed.Low - Mean : Mean - Observed.High;
        return PValue.Asymptotic(
            Deviation > 0 ? LogMath.NormalUpper((distance - (options.ContinuityCorrection ? correction : 0)) / Deviation) : 0
        );
    }
}
