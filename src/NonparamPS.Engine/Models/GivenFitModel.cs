namespace NonparamPS.Engine;

/// <summary>A distance from a fully given distribution. Its null is that of uniform samples, whatever the distribution.</summary>
internal class GivenFitModel(FitDistance distance, Alternative alternative, long n, double statistic, Func<double> logLimit) : NullModel
{
    public override string Statistic => distance.Name;

    public override bool IsNearLimit => n >= 4;

    /// <summary>An ascending sample of uniforms, as the running shares of exponential spacings.</summary>
    public static Tally Uniforms(Random random, long n)
    {
        var (values, sum) = (new double[n], 0.0);
        for (var i = 0; i < n; i++)
        {
            values[i] = sum -= Math.Log(random.Open());
        }

        sum -= Math.Log(random.Open());
        return new Tally(Array.ConvertAll(values, value => value / sum));
    }

    public override PValue Asymptotic(Tail tail, TestOptions options) => PValue.Asymptotic(logLimit());

    public override Simulation? Simulate() => n > TieBlocks.MostUntied ? null : new(
        new(nameof(GivenFitModel) + distance.Name, [n, (int)alternative]),
        statistic,
        60.0 * n,
        random => () => distance.Measure(Uniforms(random, n), new UniformLaw(0, 1)));
}

/// <summary>The one-sample Kolmogorov statistic, which alone has an exact method. logRest is log(1 − d).</summary>
internal sealed class KolmogorovModel(Alternative alternative, long n, double d, double logRest)
    : GivenFitModel(FitDistance.Kolmogorov(alternative), alternative, n, d, () => KolmogorovLaw.Limit(d * Math.Sqrt(n), alternative == Alternative.TwoSided))
{
    private readonly (long N, double D, bool TwoSided) given = (n, d, alternative == Alternative.TwoSided);

    public override string ExactReach => "about 500,000 observations, and more for a one-sided test or a small p-value";

    public override double? LogExact(Tail tail, double budget) => KolmogorovLaw.Exact(given.N, given.D, logRest, given.TwoSided, budget);

    public override PValue Approximate(Tail tail, TestOptions options) => PValue.Asymptotic(KolmogorovLaw.Approximate(given.N, given.D, given.TwoSided));
}
