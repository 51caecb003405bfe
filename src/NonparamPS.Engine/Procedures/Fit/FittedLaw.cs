namespace NonparamPS.Engine;

/// <summary>The distribution under test once its parameters are known. The estimator is null if they were given.</summary>
internal sealed record FittedLaw(ContinuousLaw Law, Family? Family, double[] Values, Estimator? Estimator)
{
    public string? Parameter => Family?.Describe(Values);

    public string Name =>
        Family is null ? "the given distribution" : $"{(Estimator is null ? "the given" : "any")} {Family.Name} distribution";

    public Finding Finding => Finding.Of($"the data depart from {(Estimator is null ? Name : $"the {Family?.Name} family")}");

    /// <summary>A warning if the sample holds a value that the law cannot produce.</summary>
    public string? Impossible(Tally sample) =>
        sample.Minimum < Law.Minimum || sample.Maximum > Law.Maximum
            ? $"The data hold {Words.Given(sample.Minimum < Law.Minimum ? sample.Minimum : sample.Maximum)}, which {Name} cannot produce."
            : null;
}
