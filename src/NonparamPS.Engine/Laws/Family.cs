namespace NonparamPS.Engine;

/// <summary>A named family of distributions: its parameters, and the member that given values of them pick.</summary>
internal sealed record Family(Distribution Name, string[] Keys, Func<double[], ContinuousLaw> Create)
{
    private static readonly string[] AnySign = ["Mean", "MeanLog", "Location", "Minimum", "Maximum"];

    public static Family Of(Distribution name) =>
        name switch
        {
            Distribution.Normal => new(name, ["Mean", "StandardDeviation"], p => new NormalLaw(p[0], p[1])),
            Distribution.LogNormal => new(name, ["MeanLog", "StandardDeviationLog"], p => new LogNormalLaw(p[0], p[1])),
            Distribution.Exponential => new(name, ["Mean"], p => new WeibullLaw(1, p[0])),
            Distribution.Uniform => new(name, ["Minimum", "Maximum"], p => new UniformLaw(p[0], p[1])),
            Distribution.Gamma => new(name, ["Shape", "Scale"], p => new GammaLaw(p[0], p[1])),
            Distribution.Weibull => new(name, ["Shape", "Scale"], p => new WeibullLaw(p[0], p[1])),
            Distribution.Laplace => new(name, ["Location", "Scale"], p => new LaplaceLaw(p[0], p[1])),
            Distribution.Logistic => new(name, ["Location", "Scale"], p => new LogisticLaw(p[0], p[1])),
            Distribution.Cauchy => new(name, ["Location", "Scale"], p => new CauchyLaw(p[0], p[1])),
            Distribution.Pareto => new(name, ["Shape", "Scale"], p => new ParetoLaw(p[0], p[1])),
            Distribution.Beta => new(name, ["Alpha", "Beta"], p => new BetaLaw(p[0], p[1])),
            Distribution.StudentT => new(name, ["DegreesOfFreedom"], p => new StudentLaw(p[0])),
            Distribution.ChiSquare => new(name, ["DegreesOfFreedom"], p => new GammaLaw(p[0] / 2, 2)),
            _ => throw AnalysisException.InvalidParameter($"{name} is not a distribution."),
        };

    /// <summary>The -Parameter argument that this family expects.</summary>
    public string Template => $"-Parameter @{{ {string.Join("; ", Keys.Select(key => key + " = ..."))} }}";

    /// <summary>The values in the order of <see cref="Keys"/>, once they are known to be all there and possible.</summary>
    public double[] Check(IReadOnlyDictionary<string, double> given)
    {
        if (given.Keys.FirstOrDefault(key => !Keys.Contains(key, StringComparer.OrdinalIgnoreCase)) is { } stranger)
        {
            throw Missing($"{Name} has no parameter {Words.Quote(stranger)}.");
        }

        double[] values =
        [
            .. Keys.Select(key => given.TryGetValue(key, out var value) ? value : throw Missing($"{Name} needs its parameter {key}.")),
        ];
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i] <= 0 && (Name == Distribution.Exponential || !AnySign.Contains(Keys[i])))
            {
                throw AnalysisException.InvalidParameter($"The {Keys[i]} of {Name} must be above 0, not {Words.Given(values[i])}.");
            }
        }

        AnalysisException.RequireFinite(values[values.Length - 1] - values[0]);
        return Name == Distribution.Uniform && values[0] >= values[1]
            ? throw AnalysisException.InvalidParameter("The Minimum of Uniform must be below its Maximum.")
            : values;
    }

    public string Describe(double[] values) => string.Join("; ", Keys.Select((key, i) => $"{key}={Words.Number(values[i], 6)}"));

    public AnalysisException Missing(string cause) => new(AnalysisError.DistributionParameterMissing, $"{cause} Give {Template}.");
}
