namespace NonparamPS.Calibration;

/// <summary>
/// Checks the p-value itself where one value dominates, since one that is far too large raises no false alarm. Among many
/// arrangements of the same values, Auto is asked about one in the tail, and must agree with the share that are as extreme, or warn.
/// </summary>
internal sealed class DominantTiesStudy : IStudy
{
    /// <summary>An approximation may be off by this factor, beyond what the replicates leave uncertain.</summary>
    private const double AllowedFactor = 1.4;

    private const int MostQuickValues = 20;

    private static readonly TestOptions Auto = new() { Alternative = Alternative.Greater };

    /// <summary>A pair of them lies on the two sides of each rule that docs/methods.md gives for leaving a limit law.</summary>
    private static readonly RareEvents[] Columns =
    [
        new(500, 3, 3),
        new(12_000, 20, 20),
        new(30_000, 800, 40),
        new(30_000, 1200, 40),
        new(100_000_000, 60, 20),
        new(100_000_000, 400, 20),
        new(100_000_000, 8000, 200),
        new(1_000_000_000, 100_000_000, 250),
        new(100_000_000_000_000, 8, 1),
    ];

    private static readonly Subject[] Subjects =
    [
        OfPair("Kolmogorov, two samples", Smirnov.Test),
        OfPair("Mann-Whitney", (x, y, options) => MannWhitney.Test(x, y, 0, TieMethod.Midrank, options)),
        OfPair("Linear rank, Savage", (x, y, options) => LinearRank.Test(x, y, new(RankScore.Savage), TieMethod.Average, options)),
        OfPair("Linear rank, Mood", (x, y, options) => LinearRank.Test(x, y, new(RankScore.Mood), TieMethod.Midrank, options)),
        OfLevels("Kruskal-Wallis", (levels, options) => KruskalWallis.Test(levels, TieMethod.Midrank, options)),
        OfLevels("Median", (levels, options) => MedianTest.Test(levels, AtMedian.Below, options with { Alternative = default })),
        OfLevels("Dunn", (levels, options) => Dunn.Test([levels[2], levels[0], levels[1]], true, Adjustment.None, options)[0]),
        OfPair("Brunner-Munzel", BrunnerMunzel.Test),
        OfLevels("Fligner", (levels, options) => Fligner.Test(levels, options with { Alternative = default })),
        OfLevels("Jonckheere", Jonckheere.Test),
        OfLevels("Anderson-Darling, levels", ScholzStephens.Test),
        new("Chi-square, categories", false, Categories),
        OfSeries("Pettitt", Pettitt.Test),
        OfSeries("Mann-Kendall", (series, options) => new MannKendall(series, options).Rank()),
        OfSeries("Runs, categories", (series, options) => RunsTest.Test(series with { Categories = [] }, null, options.Reversed), -1),
    ];

    public string Name => "Dominant ties";

    public Table Run(bool quick) =>
        Table.Fill(
            "Procedure",
            [.. Subjects.Select(subject => subject.Name)],
            [.. Columns.Select(column => column.Name)],
            (row, column) => Check(Subjects[row], Columns[column], quick)
        );

    private static Cell Check(Subject subject, RareEvents data, bool quick)
    {
        var isSlow = subject.IsOrdered ? data != Columns[1] : data.EventValues > MostQuickValues;
        if ((subject.IsOrdered && !data.CanBeOrdered) || (quick && isSlow))
        {
            return Cell.Blank;
        }

        var replicates = quick ? 200 : 5000;
        var asExtreme = quick ? 20 : 100;
        var seed = Rates.RandomFor(subject.Name, data.Name).Next();
        TestResult Run(int replicate, Method method) => subject.Draw(data, Sampling.Source(seed, replicate), Auto with { Method = method });
        double[] statistics = [.. Enumerable.Range(0, replicates).Select(i => subject.Extremity(Run(i, Method.Asymptotic)))];
        var chosen = Enumerable.Range(0, replicates).OrderByDescending(i => statistics[i]).ElementAt(asExtreme - 1);
        var events = statistics.Count(statistic => statistic >= statistics[chosen] - (1e-11 * Math.Abs(statistics[chosen])));

        var result = Run(chosen, Method.Auto);
        var agrees =
            Rates.IsAtMost(Math.Min(1, AllowedFactor * result.PValue), events, replicates)
            && Rates.IsAtMost(1 - (result.PValue / AllowedFactor), replicates - events, replicates);
        var warned = result.Warning is not null;
        return new($"{result.PValue * replicates / events:F2} {result.Method.ToString()[0]}{(warned ? ", warns" : "")}", agrees || warned);
    }

    private static Subject OfPair(string name, Func<Tally, Tally, TestOptions, TestResult> test) =>
        new(name, false, (data, random, options) =>
        {
            var levels = data.Divide(random, 1, 9);
            return test(levels[0], levels[1], options);
        });

    private static Subject OfLevels(string name, Func<Tally[], TestOptions, TestResult> test) =>
        new(name, false, (data, random, options) => test(data.Divide(random, 1, 3, 6), options));

    private static Subject OfSeries(string name, Func<Series, TestOptions, TestResult> test, int sign = 1) =>
        new(name, true, (data, random, options) => test(data.Shuffle(random), options), sign);

    private static ChiSquareResult Categories(RareEvents data, Random random, TestOptions options) =>
        ChiSquareFit.Categories(data.Recount(random), [new("event", data.Events), new("zero", data.N - data.Events)], 0, options);

    /// <param name="Sign">−1 if it is a small statistic that is extreme.</param>
    private sealed record Subject(string Name, bool IsOrdered, Func<RareEvents, Random, TestOptions, TestResult> Draw, int Sign = 1)
    {
        /// <summary>A z-score keeps the digits that a sum of 1e14 ranks loses.</summary>
        public double Extremity(TestResult result) => Sign * (result.ZScore ?? result.Statistic);
    }
}
