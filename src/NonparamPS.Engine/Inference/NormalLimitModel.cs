namespace NonparamPS.Engine;

/// <summary>
/// An observed statistic. Where ties leave it open it is a range, and each tail takes the end that makes it larger.
/// </summary>
internal readonly record struct Observed(double Low, double High)
{
    public static implicit operator Observed(double value) => new(value, value);

    public double For(Tail tail) => tail == Tail.Upper ? Low : High;

    /// <summary>The value that gives the test its p-value.</summary>
    public double Deciding(Alternative alternative, double centre) => alternative switch
    {
        Alternative.Greater => Low,
        Alternative.Less => High,
        _ => Search.Clamp(centre, Low, High),
    };
}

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
        return PValue.Asymptotic(Deviation > 0 ? LogMath.NormalUpper((distance - (options.ContinuityCorrection ? correction : 0)) / Deviation) : 0);
    }
}

/// <summary>A statistic whose asymptotic law is chi-square.</summary>
internal abstract class ChiSquareLimitModel(double observed, int degreesOfFreedom) : NullModel
{
    public double Observed { get; } = observed;

    public int DegreesOfFreedom { get; } = degreesOfFreedom;

    public override ContinuousLaw? Limit => new GammaLaw(DegreesOfFreedom / 2.0, 2);

    public override PValue Asymptotic(Tail tail, TestOptions options) => PValue.Asymptotic(LogMath.ChiSquareUpper(Observed, DegreesOfFreedom));
}
