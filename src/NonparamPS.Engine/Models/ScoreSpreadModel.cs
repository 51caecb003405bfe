namespace NonparamPS.Engine;

/// <summary>
/// How far the levels' mean scores lie apart, Σ Sᵢ²/nᵢ over the variance of the scores, when the scores are shuffled among them.
/// The rows are the levels, and the columns have one score each.
/// </summary>
internal sealed class ScoreSpreadModel : ChiSquareLimitModel
{
    /// <summary>Each level's sum must be near normal, which takes this many scores outside the largest block of ties.</summary>
    private const double LeastInformative = 30;

    private const double PairCost = 3;

    private readonly Margins margins;
    private readonly double[] scores;
    private readonly double variance;

    /// <param name="margins">The sizes of the levels, and of the blocks of equal scores.</param>
    /// <param name="scores">Centred on their mean.</param>
    /// <param name="variance">That of the scores, over N − 1.</param>
    /// <param name="sums">Each level's sum of scores.</param>
    public ScoreSpreadModel(Margins margins, double[] scores, double variance, double[] sums)
        : base(Measure(margins.Rows, sums, variance), margins.Rows.Length - 1)
    {
        this.margins = margins;
        this.scores = scores;
        this.variance = variance;
    }

    public override string Statistic => "Chi-square";

    public override string ExactReach => "three levels of about 6 observations, more with many ties, and two levels of about 24";

    public override bool IsNearLimit => margins.LeastInformative >= LeastInformative;

    private double Tolerance => 1e-10 * (1 + Observed);

    public override double? LogExact(Tail tail, double budget)
    {
        var edge = Observed - Tolerance;
        return TableWalk.LogChance(margins, () => NewGain(scores.Length), statistic => statistic >= edge, budget);
    }

    public override Simulation Simulate()
    {
        var pairs = new FewPairs(margins);
        var cost = Math.Min(margins.DrawCost, pairs.Cost(PairCost));
        var key = new NullKey(nameof(ScoreSpreadModel), NullKey.Part(margins.Rows), NullKey.Part(margins.Columns), scores);
        var deals = margins.DrawCost <= cost;
        return new(key, Observed, cost, random => deals ? Dealer(random) : Pairer(random, pairs)) { Tolerance = Tolerance };
    }

    private static double Measure(long[] sizes, double[] sums, double variance)
    {
        var spread = 0.0;
        for (var level = 0; level < sums.Length; level++)
        {
            spread += sums[level] * sums[level] / sizes[level];
        }

        return spread / variance;
    }

    private Func<double> Dealer(Random random)
    {
        var gain = NewGain(1);
        return () => margins.Draw(random, gain);
    }

    private Func<double> Pairer(Random random, FewPairs pairs)
    {
        var draw = pairs.Sampler(random);
        var levels = pairs.Rows();
        var sums = new double[margins.Rows.Length];
        return () =>
        {
            Array.Clear(sums, 0, sums.Length);
            var columns = draw();
            for (var i = 0; i < levels.Length; i++)
            {
                sums[levels[i]] += scores[columns[i]];
            }

            // The scores add up to 0.
            sums[pairs.LargestRow] = -sums.Sum();
            return Measure(margins.Rows, sums, variance);
        };
    }

    /// <summary>Remembers the levels' sums after so many of the latest columns.</summary>
    private Gain NewGain(int remembered)
    {
        var none = new double[margins.Rows.Length];
        double[][] history = [.. Enumerable.Range(0, remembered).Select(_ => new double[none.Length])];
        return (column, _, split) =>
        {
            var before = column == 0 ? none : history[(column - 1) % remembered];
            var sums = history[column % remembered];
            for (var level = 0; level < sums.Length; level++)
            {
                sums[level] = before[level] + (split[level] * scores[column]);
            }

            return column == scores.Length - 1 ? Measure(margins.Rows, sums, variance) : 0;
        };
    }
}
