namespace NonparamPS.Engine;

/// <summary>The tests that measure how far a sample's distribution function lies from a continuous one.</summary>
internal static class DistanceTests
{
    private const string Tied =
        "The data have ties, which a continuous distribution never produces; if they come from coarse rounding, the p-value is too small.";

    /// <summary>Kolmogorov (1933), against a fully given distribution.</summary>
    public static FitResult Kolmogorov(Tally sample, Hypothesis hypothesis, TestOptions options)
    {
        var (fit, n) = (hypothesis.Resolve(sample, "the Kolmogorov test"), (double)sample.N);
        var (d, index, above) = FitDistance.LargestGap(sample, fit.Law, options.Alternative);
        var logRest = above
            ? LogMath.Add(Math.Log((n - sample.Below(index + 1)) / n), fit.Law.LogLower(sample.Values[index]))
            : LogMath.Add(Math.Log(sample.Below(index) / n), fit.Law.LogUpper(sample.Values[index]));
        var p = PValue.From(new KolmogorovModel(options.Alternative, sample.N, d, Math.Min(0, logRest)), options.UpperTail);
        var finding =
            options.Alternative == Alternative.TwoSided
                ? fit.Finding
                : Finding.Shifted(options.Alternative, default, "the sample", fit.Name);
        return Report("Kolmogorov", sample, fit, d).Decide(p, options, finding);
    }

    /// <summary>Lilliefors (1967): Kolmogorov's distance from the best-fitting member of a family.</summary>
    public static FitResult Lilliefors(Tally sample, Distribution family, TestOptions options) =>
        Test("Lilliefors", FitDistance.Kolmogorov(Alternative.TwoSided), null, sample, new Hypothesis(family), options);

    /// <summary>Anderson and Darling (1954): squared gaps, weighted towards the tails.</summary>
    public static FitResult AndersonDarling(Tally sample, Hypothesis hypothesis, TestOptions options) =>
        Test("AndersonDarling", FitDistance.AndersonDarling, QuadraticLaw.AndersonDarling, sample, hypothesis, options);

    /// <summary>Cramér (1928) and von Mises (1931): squared gaps.</summary>
    public static FitResult CramerVonMises(Tally sample, Hypothesis hypothesis, TestOptions options) =>
        Test("CramerVonMises", FitDistance.CramerVonMises, QuadraticLaw.CramerVonMises, sample, hypothesis, options);

    private static FitResult Test(
        string name,
        FitDistance distance,
        Func<double, long, double>? logTail,
        Tally sample,
        Hypothesis hypothesis,
        TestOptions options
    )
    {
        PValue.RequireMethod(options.Method, $"The {name} test", Method.Asymptotic, Method.MonteCarlo);
        var fit = hypothesis.Resolve(sample, $"the {name} test");
        var statistic = distance.Measure(fit.Estimator is null ? sample : EstimatedFitModel.Tested(fit.Estimator, sample), fit.Law);
        var p =
            fit.Impossible(sample) is not null
                ? new PValue(LogMath.Zero, options.Method == Method.Auto ? Method.Asymptotic : options.Method)
            : fit.Estimator is not null
                ? PValue.From(new EstimatedFitModel(distance, fit.Estimator, fit.Values, sample.N, statistic), options.UpperTail)
            : PValue.From(
                new GivenFitModel(distance, Alternative.TwoSided, sample.N, statistic, () => logTail!(statistic, sample.N)),
                options.UpperTail
            );
        return Report(name, sample, fit, statistic)
            .Decide(p, options, fit.Finding, directed: false)
            .Warn(
                double.IsInfinity(statistic) && fit.Impossible(sample) is null
                    ? "A value lies at the very edge of the distribution, which makes the statistic infinite."
                    : null
            );
    }

    private static FitResult Report(string name, Tally sample, FittedLaw fit, double statistic) =>
        new FitResult
        {
            Test = name,
            Statistic = statistic,
            Distribution = fit.Family?.Name,
            Parameter = fit.Parameter,
            Estimated = fit.Estimator is not null,
        }
            .About(new(sample) { Law = fit.Law })
            .Warn(fit.Impossible(sample))
            .Warn(sample.HasTies ? Tied : null);
}
