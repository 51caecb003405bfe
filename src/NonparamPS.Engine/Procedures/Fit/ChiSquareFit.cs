namespace NonparamPS.Engine;

/// <summary>Pearson (1900): observed counts against expected ones, by category or in equally likely bins of a distribution.</summary>
internal static class ChiSquareFit
{
    private const string Name = "the chi-square test";
    private const int MostBins = 1_000_000;

    /// <summary>Without weights, the categories that occur are expected equally often.</summary>
    public static ChiSquareResult Categories(
        CategoryCounts observed,
        IReadOnlyList<KeyValuePair<string, double>>? weights,
        int estimated,
        TestOptions options
    )
    {
        PValue.RequireMethod(
            options.Method,
            estimated > 0 ? "With -EstimatedParameterCount the chi-square test" : "The chi-square test",
            estimated > 0 ? [Method.Asymptotic] : [Method.Asymptotic, Method.MonteCarlo]
        );
        observed.Origin.Require(observed.N, 1, Name);
        var expected = weights?.Where(weight => weight.Value > 0).ToList()
            ?? [.. observed.Names.Select(name => new KeyValuePair<string, double>(name, 1))];
        var places = expected
            .Select((weight, i) => (weight.Key, i))
            .ToDictionary(place => place.Key, place => place.i, StringComparer.OrdinalIgnoreCase);
        var counts = new long[expected.Count];
        for (var i = 0; i < observed.Names.Count; i++)
        {
            counts[places.TryGetValue(observed.Names[i], out var place) ? place : throw Unexpected(observed.Names[i], places.Keys)] +=
                observed.Counts[i];
        }

        if (counts.Length < 2)
        {
            throw AnalysisException.Constant(
                $"There is only one category, and {Name} needs at least two. List those that never occurred in -Expected."
            );
        }

        var total = expected.Sum(weight => weight.Value);
        double[] shares = [.. expected.Select(weight => weight.Value / total)];
        var table = new CategoryCounts([.. expected.Select(weight => weight.Key)], counts) { Origin = observed.Origin };
        return Report(
            new ChiSquareResult(),
            new PearsonModel(counts, shares, estimated),
            new() { Counts = (table, Scaled(shares, table.N)) },
            options,
            Finding.Of("the counts depart from the expected shares")
        );
    }

    public static ChiSquareResult Binned(Tally sample, Hypothesis hypothesis, int? binCount, TestOptions options)
    {
        PValue.RequireMethod(options.Method, "The chi-square test", Method.Asymptotic, Method.MonteCarlo);
        var fit = hypothesis.Resolve(sample, Name);
        sample.Require(binCount is null ? 5 * (2 + (fit.Estimator is null ? 0 : fit.Values.Length)) : 1, $"without -BinCount, {Name}");
        var bins = binCount ?? (int)Math.Min(Math.Min(Math.Ceiling((2 * Math.Pow(sample.N, 0.4)) - 1e-9), sample.N / 5), MostBins);
        var counts = BinnedFitModel.Bin(fit.Estimator is null ? sample : EstimatedFitModel.Tested(fit.Estimator, sample), fit.Law, bins);
        var shares = BinnedFitModel.EqualShares(bins);
        var table = new CategoryCounts([.. Enumerable.Range(1, bins).Select(bin => "bin " + Words.Count(bin))], counts)
        {
            Origin = sample.Origin,
        };
        var result = Report(
            new ChiSquareResult { Distribution = fit.Family?.Name, Parameter = fit.Parameter },
            fit.Estimator is null ? new PearsonModel(counts, shares, 0) : new BinnedFitModel(counts, fit.Estimator, fit.Values),
            new(sample) { Law = fit.Law, Counts = (table, Scaled(shares, table.N)) },
            options,
            fit.Finding
        );
        result.N = sample.N;
        return result
            .Warn(fit.Impossible(sample))
            .Warn(
                sample.HasTies && sample.Distinct < 5L * bins
                    ? "The data have few distinct values for so many bins, which by itself makes the counts uneven. Lower -BinCount."
                    : null
            );
    }

    private static double[] Scaled(double[] shares, long n) => Array.ConvertAll(shares, share => share * n);

    private static AnalysisException Unexpected(string category, IEnumerable<string> known) =>
        new(
            AnalysisError.UnexpectedCategory,
            $"The data hold {Words.Quote(category)}, which -Expected gives no weight; it has {string.Join(", ", known.Take(20).Select(Words.Quote))}. Add it, or filter it out first."
        );

    private static ChiSquareResult Report(
        ChiSquareResult result,
        PearsonModel model,
        Evidence evidence,
        TestOptions options,
        Finding finding
    )
    {
        var table = evidence.Counts!.Value.Observed;
        if (model.DegreesOfFreedom < 1)
        {
            throw AnalysisException.InvalidParameter(
                $"{Words.Count(table.Counts.Length)} categories leave no degrees of freedom after the estimated parameters. Use more categories or bins."
            );
        }

        var p = PValue.From(model, options.UpperTail);
        result.Test = "ChiSquareFit";
        result.Statistic = model.Observed;
        result.DegreesOfFreedom = model.DegreesOfFreedom;
        result.CategoryCount = table.Counts.Length;
        return result
            .About(table.Origin, table.N, evidence)
            .Decide(p, options, finding, directed: false)
            .Warn(
                p.Method == Method.Asymptotic && model.LeastExpected < 5 - 1e-9
                    ? "An expected count is below 5, so the chi-square approximation may be poor."
                    : null
            );
    }
}
