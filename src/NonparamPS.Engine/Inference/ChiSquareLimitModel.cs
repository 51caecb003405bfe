namespace NonparamPS.Engine;

/// <summary>A statistic whose asymptotic law is chi-square.</summary>
internal abstract class ChiSquareLimitModel(double observed, int degreesOfFreedom) : NullModel
{
    public double Observed { get; } = observed;

    public int DegreesOfFreedom { get; } = degreesOfFreedom;

    public override ContinuousLaw? Limit => new GammaLaw(DegreesOfFreedom / 2.0, 2);

    public override PValue Asymptotic(Tail tail, TestOptions options) =>
        PValue.Asymptotic(LogMath.ChiSquareUpper(Observed, DegreesOfFreedom));
}
