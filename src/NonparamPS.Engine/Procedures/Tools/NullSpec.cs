namespace NonparamPS.Engine;

/// <summary>Names the null distribution of a statistic for untied samples of given sizes.</summary>
internal sealed record NullSpec(TestStatistic Test, long[] Sizes)
{
    private const double MostRows = 2e6;

    public double Probability { get; init; } = 0.5;

    public ScoreChoice? Score { get; init; }

    public string Name => $"{Test}, size {SizeText}";

    public string SizeText => string.Join(", ", Sizes);

    /// <summary>What the law's own scale lacks of the statistic: the rank sum is U plus the least possible sum.</summary>
    public double Offset => Test == TestStatistic.RankSum ? Sizes[0] * (Sizes[0] + 1.0) / 2 : 0;

    public void Check()
    {
        var (least, most, expected) = Test switch
        {
            TestStatistic.Binomial or TestStatistic.Sign or TestStatistic.SignedRank or TestStatistic.Lilliefors => (1, 1, "one size"),
            TestStatistic.Kolmogorov => (1, 2, "one size or two"),
            TestStatistic.Runs or TestStatistic.KruskalWallis => (2, int.MaxValue, "two sizes or more"),
            _ => (2, 2, "two sizes"),
        };
        if (Sizes.Length < least || Sizes.Length > most || Sizes.Any(size => size < 1))
        {
            throw AnalysisException.InvalidParameter($"-Test {Test} takes {expected} in -SampleSize, each at least 1, not {SizeText}.");
        }

        Array.ForEach(Sizes, Tally.RequireCountable);
        if ((Test == TestStatistic.LinearRank) != (Score is not null))
        {
            throw AnalysisException.InvalidParameter("-Score goes with -Test LinearRank, which needs it.");
        }
    }

    /// <summary>The law, for the statistics whose tails can be had without a table.</summary>
    public WholeLaw? Law() =>
        Test switch
        {
            TestStatistic.Binomial or TestStatistic.Sign => new BinomialLaw(Sizes[0], Probability),
            TestStatistic.Median => new HypergeometricLaw(Sizes.Sum() / 2, (Sizes.Sum() + 1) / 2, Sizes[0]),
            TestStatistic.Runs when Sizes.Length == 2 => new RunsLaw(Sizes[0], Sizes[1]),
            TestStatistic.SignedRank => UntiedRankLaw.SignedRank(Sizes[0], reach: 8),
            TestStatistic.RankSum or TestStatistic.MannWhitney => UntiedRankLaw.MannWhitney(Sizes[0], Sizes[1], reach: 8),
            _ => null,
        };

    public NullTable Table()
    {
        Check();
        return Test switch
        {
            TestStatistic.Kolmogorov or TestStatistic.Lilliefors => throw AnalysisException.InvalidParameter(
                $"The {Test} statistic has no table of values. Get-CriticalValue gives its critical values."
            ),
            TestStatistic.SignedRank => Sums(new(RankScore.Wilcoxon), null, 0),
            TestStatistic.RankSum or TestStatistic.LinearRank => Sums(Score ?? new(RankScore.Wilcoxon), Sizes[0], 0),
            TestStatistic.MannWhitney => Sums(new(RankScore.Wilcoxon), Sizes[0], Sizes[0] * (Sizes[0] + 1.0) / 2),
            TestStatistic.KruskalWallis => KruskalWallis(),
            _ when Law() is LogConcaveLaw law => Masses(law, law.LogMass),
            _ when Law() is RunsLaw law => Masses(law, law.LogMass),
            _ => NullTable.Of(
                Name,
                (CategoryRunsModel.LogMasses(Sizes, PValue.ExactBudget) ?? throw TooLarge())
                    .Select((log, runs) => (runs, log))
                    .Where(cell => cell.log > LogMath.Zero)
                    .Select(cell => ((double)cell.runs, Math.Exp(cell.log)))
            ),
        };
    }

    private AnalysisException TooLarge() =>
        new(
            AnalysisError.TooLargeForExact,
            $"The exact distribution for {Name} is too large to tabulate; the limit is {Words.Count((long)MostRows)} rows and about half a minute. Use smaller sizes, or run the test itself."
        );

    private NullTable Masses(WholeLaw law, Func<double, double> logMass) =>
        law.Maximum - law.Minimum > MostRows
            ? throw TooLarge()
            : NullTable.Of(
                Name,
                Enumerable.Range(0, (int)(law.Maximum - law.Minimum + 1)).Select(i => (law.Minimum + i, Math.Exp(logMass(law.Minimum + i))))
            );

    private NullTable KruskalWallis()
    {
        var ranks = new Tally([.. Enumerable.Range(1, (int)Math.Min(Sizes.Sum(), 1e5)).Select(rank => (double)rank)]);
        return NullTable.Of(
            Name,
            RankSumPartitions.Distribution(Sizes, ranks, PValue.ExactBudget) ?? throw TooLarge(),
            new GammaLaw((Sizes.Length - 1) / 2.0, 2)
        );
    }

    private NullTable Sums(ScoreChoice choice, long? draws, double less)
    {
        var n = Sizes.Sum();
        var scores = n > 100_000 ? throw TooLarge() : choice.For(n).Untied(n);
        var origin = draws is null ? 0 : scores.Min();
        var few = Math.Min(draws ?? 1, n - draws ?? 1);
        var whole = scores.All(score => score - origin == Math.Floor(score - origin));
        var span = draws is null ? scores.Sum() : few * (scores.Max() - origin);
        var rows = Math.Min(whole ? span + 1 : double.MaxValue, draws is null ? double.MaxValue : Math.Exp(BinomialLaw.LogChoose(n, few)));
        if (
            rows > MostRows
            || rows * few * n * (rows > span ? 0.1 : 10) > PValue.ExactBudget
            || (draws is null ? n : BinomialLaw.LogChoose(n, few) / LogMath.Two) > 1000
        )
        {
            throw TooLarge();
        }

        // With weights of one, the table counts the subsets.
        var table = new SumTable(draws, whole ? 0 : 1e-14 * scores.Sum(Math.Abs), 0);
        for (var i = 0; i < n; i++)
        {
            Work.Progress("Counting arrangements", (double)i / n);
            table.Add(new Outcomes(0, [1, 1], [0, scores[i] - origin]), n - i - 1);
        }

        return NullTable.Of(
            Name,
            table.Cells().Where(cell => cell.Weight > 0).Select(cell => (cell.Sum + ((draws ?? 0) * origin) - less, cell.Weight))
        );
    }
}
