namespace NonparamPS.Engine;

/// <summary>The distribution that a sample is said to follow: a family, with or without its parameter values, or the user's function.</summary>
internal sealed record Hypothesis(Distribution Distribution, IReadOnlyDictionary<string, double>? Parameters = null, Func<double, double>? Cdf = null)
{
    public bool IsGiven => Cdf is not null || Parameters is not null;

    /// <summary>Raises at once what would otherwise be raised for every group.</summary>
    public void Check()
    {
        if (Cdf is null)
        {
            _ = Parameters is null ? Estimator.For(Distribution) : (object)Family.Of(Distribution).Check(Parameters);
        }
    }

    public FittedLaw Resolve(Tally sample, string test)
    {
        var family = Family.Of(Distribution);
        sample.Require(IsGiven ? 1 : 3, test);
        if (Cdf is not null)
        {
            return new(new TabulatedLaw(sample, Cdf), null, [], null);
        }

        var estimator = Parameters is null ? Estimator.For(Distribution) : null;
        var values = estimator?.FitChecked(sample) ?? family.Check(Parameters!);
        return new(family.Create(values), family, values, estimator);
    }
}

/// <summary>The distribution under test once its parameters are known. The estimator is null if they were given.</summary>
internal sealed record FittedLaw(ContinuousLaw Law, Family? Family, double[] Values, Estimator? Estimator)
{
    public string? Parameter => Family?.Describe(Values);

    public string Name => Family is null ? "the given distribution" : $"{(Estimator is null ? "the given" : "any")} {Family.Name} distribution";

    public Finding Finding => Finding.Of($"the data depart from {(Estimator is null ? Name : $"the {Family?.Name} family")}");

    /// <summary>A warning if the sample holds a value that the law cannot produce.</summary>
    public string? Impossible(Tally sample) => sample.Minimum < Law.Minimum || sample.Maximum > Law.Maximum
        ? $"The data hold {Words.Given(sample.Minimum < Law.Minimum ? sample.Minimum : sample.Maximum)}, which {Name} cannot produce."
        : null;
}
