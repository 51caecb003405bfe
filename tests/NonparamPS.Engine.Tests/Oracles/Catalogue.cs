namespace NonparamPS.Engine.Tests;

/// <summary>Every procedure by name, on a sample and a reference, so that a property can be checked for all of them.</summary>
internal static class Catalogue
{
    public static Dictionary<string, Func<Tally, Tally, TestOptions, StatResult>> OrderFree { get; } = Build();

    public static Dictionary<string, Func<Series, TestOptions, StatResult>> Ordered { get; } =
        new()
        {
            ["Runs"] = (x, o) => RunsTest.Test(x, null, o),
            ["Runs of categories"] = (x, o) => RunsTest.Test(x with { Categories = [] }, null, o),
            ["CoxStuart"] = CoxStuart.Test,
            ["MannKendall"] = MannKendall.Test,
            ["Spearman"] = (x, o) => RankCorrelation.Test(x with { Partners = [.. x.Values.Skip(1), x.Values[0]] }, default, null, o),
            ["Tau"] = (x, o) =>
                RankCorrelation.Test(x with { Partners = [.. x.Values.Skip(1), x.Values[0]] }, CorrelationCoefficient.Kendall, null, o),
            ["Pettitt"] = Pettitt.Test,
        };

    public static IEnumerable<string> Named(params string[] starts) =>
        OrderFree.Keys.Concat(Ordered.Keys).Where(name => starts.Any(start => name.StartsWith(start, StringComparison.Ordinal)));

    /// <summary>The result, or null if the procedure refuses the data.</summary>
    public static StatResult Run(string name, double[] x, double[] y, TestOptions options) =>
        Attempt(() => Ordered.TryGetValue(name, out var test) ? test(new(x), options) : OrderFree[name](Tally.Of(x), Tally.Of(y), options));

    public static StatResult Attempt(Func<StatResult> analysis)
    {
        try
        {
            return analysis();
        }
        catch (AnalysisException)
        {
            return null;
        }
    }

    public static Dictionary<string, object> Figures(this StatResult result) =>
        result?.GetType().GetProperties().ToDictionary(property => property.Name, property => property.GetValue(result)) ?? [];

    private static Dictionary<string, Func<Tally, Tally, TestOptions, StatResult>> Build()
    {
        var given = new Hypothesis(Distribution.Normal, new Dictionary<string, double> { ["Mean"] = 1, ["StandardDeviation"] = 3 });
        static Tally Third(Tally x, Tally y) => Tally.Merge(x, y).Rebuild(value => value, i => i % 2 == 0 ? 1 : 0);
        Dictionary<string, Func<Tally, Tally, TestOptions, StatResult>> all = new()
        {
            ["Given Kolmogorov"] = (x, _, o) => DistanceTests.Kolmogorov(x, given, o),
            ["Given AndersonDarling"] = (x, _, o) => DistanceTests.AndersonDarling(x, given, o),
            ["Given CramerVonMises"] = (x, _, o) => DistanceTests.CramerVonMises(x, given, o),
            ["Given ChiSquare"] = (x, _, o) => ChiSquareFit.Binned(x, given, null, o),
            ["Estimated CramerVonMises"] = (x, _, o) => DistanceTests.CramerVonMises(x, new(Distribution.Normal), o),
            ["Estimated ChiSquare"] = (x, _, o) => ChiSquareFit.Binned(x, new(Distribution.Normal), null, o),
            ["Categories"] = (x, _, o) =>
                ChiSquareFit.Categories(new([.. x.Values.Select(value => Words.Given(value))], x.Counts()), null, 0, o),
            ["ShapiroWilk"] = (x, _, o) => ShapiroWilk.Test(x, o),
            ["Quantile"] = (x, y, o) => QuantileTest.Test(x, 0.3, y.Median, o),
            ["Smirnov"] = Smirnov.Test,
            ["Comparison"] = (x, y, o) => Comparison.Compare(x, y, new(0.5, false), o.Towards(Alternative.TwoSided)),
            ["Dunn"] = (x, y, o) => Dunn.Test([y, x], false, Adjustment.Holm, o)[0],
            ["Levels Median"] = (x, y, o) => MedianTest.Test([x, y, Third(x, y)], default, o.Towards(Alternative.TwoSided)),
            ["Levels KruskalWallis"] = (x, y, o) => KruskalWallis.Test([x, y, Third(x, y)], default, o),
            ["Shuffled Jonckheere"] = (x, y, o) => Jonckheere.Test([x, y, Third(x, y)], o),
            ["Shuffled AndersonDarling"] = (x, y, o) => ScholzStephens.Test([x, y], o),
            ["Shuffled Fligner"] = (x, y, o) => Fligner.Test([x, y], o),
            ["Shuffled BrunnerMunzel"] = BrunnerMunzel.Test,
            ["Summary"] = (x, _, _) => Summary.Of(x),
            ["EmpiricalCdf"] = (x, _, _) => EmpiricalCdf.Points(x, 0.95).First(),
        };
        void Each<T>(string name, IEnumerable<T> choices, Func<T, Tally, Tally, TestOptions, StatResult> run) =>
            choices.ToList().ForEach(choice => all[$"{name} {choice}"] = (x, y, o) => run(choice, x, y, o));
        TieMethod[] ties = [TieMethod.Midrank, TieMethod.Conservative, TieMethod.Omit, TieMethod.Random];
        var families = Enum.GetValues<Distribution>().Where(family => family <= Distribution.Logistic);
        Each("Estimated Lilliefors", families, (family, x, _, o) => DistanceTests.Lilliefors(x, family, o));
        Each("Estimated AndersonDarling", families, (family, x, _, o) => DistanceTests.AndersonDarling(x, new(family), o));
        Each("Interval", Enum.GetValues<IntervalKind>(), (kind, x, _, o) =>
            new QuantileBounds(0.9, o.Alpha, o.Side) { Kind = kind }.Report(x)
        );
        Each("Binomial", Enum.GetValues<TwoSidedRule>(), (rule, x, _, o) =>
            BinomialTest.Test(Outcomes(x.CountBelow(1), x.N), 0.4, rule, o)
        );
        Each("Sign", Enum.GetValues<SignZeroMethod>(), (zeros, x, y, o) => SignTest.Test(x, y.Median, zeros, o));
        Each("SignedRank Drop", ties, (tie, x, y, o) => SignedRank.Test(x, y.Median, SignedRankZeroMethod.Drop, tie, o));
        Each("SignedRank Pratt", ties, (tie, x, y, o) => SignedRank.Test(x, y.Median, SignedRankZeroMethod.Pratt, tie, o));
        Each("MannWhitney", ties, (tie, x, y, o) => MannWhitney.Test(x, y, 0, tie, o));
        Each("LinearRank", Enum.GetValues<RankScore>(), (score, x, y, o) => LinearRank.Test(x, y, new(score), TieMethod.Average, o));
        Each("LinearRank Klotz", ties, (tie, x, y, o) => LinearRank.Test(x, y, new(RankScore.Klotz), tie, o));
        Each("WaldWolfowitz", ties[1..], (tie, x, y, o) => WaldWolfowitz.Test(x, y, tie, o));
        Each("Median", Enum.GetValues<AtMedian>(), (at, x, y, o) => MedianTest.Test([y, x], at, o));
        Each("KruskalWallis", ties.Except([TieMethod.Conservative]), (tie, x, y, o) => KruskalWallis.Test([y, x], tie, o));
        return all;
    }
}
