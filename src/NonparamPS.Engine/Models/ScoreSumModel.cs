namespace NonparamPS.Engine;

/// <summary>The permutation distribution of a sum of scores. The scores are only made if a method other than the normal one needs them.</summary>
internal sealed class ScoreSumModel(
    string statistic,
    Observed observed,
    double mean,
    double variance,
    double correction,
    long blocks,
    Func<ScoreSum> scores
) : NormalLimitModel(observed, mean, variance, correction)
{
    /// <summary>Nanoseconds that tilting and inverting take per block, whatever else they cost.</summary>
    private const double LeastCostPerBlock = 3000;

    /// <summary>More ranks than this need a longer transform than <see cref="Spectrum.Longest"/>.</summary>
    private const double MostBlocks = 3.2e6;

    private readonly Lazy<ScoreSum> sum = new(scores);

    public override string Statistic => statistic;

    public override string ExactReach => MethodWording.Reach.ScoreSum;

    /// <summary>No single item may move the sum by more than a fifth of a standard deviation.</summary>
    public override bool IsNearLimit => Deviation >= 5 * LongestStep;

    /// <summary>The most that one item can move the sum.</summary>
    public required double LongestStep { get; init; }

    public static ScoreSumModel Of(string statistic, ScoreSum sum, Observed observed, double correction) =>
        new(statistic, observed, sum.Mean, sum.Variance, correction, sum.Scores.Length, () => sum) { LongestStep = sum.LongestStep };

    public static double? LogExact(ScoreSum sum, Tail tail, double target, double budget) =>
        IsHopeless(sum.Scores.Length, budget) ? null : UpperTail.Of(sum, tail, target).Log(budget);

    public override double? LogExact(Tail tail, double budget) =>
        Deviation == 0 ? 0
        : IsHopeless(blocks, budget) ? null
        : LogExact(sum.Value, tail, Observed.For(tail), budget);

    public override Simulation? Simulate() => blocks > TieBlocks.MostUntied ? null : sum.Value.Simulate(Observed);

    private static bool IsHopeless(long blocks, double budget) => blocks > MostBlocks || blocks * LeastCostPerBlock > budget;
}
