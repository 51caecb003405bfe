namespace NonparamPS.Engine;

/// <summary>
/// Kendall's S, the concordant pairs less the discordant, with ties in both orderings. Jonckheere's J is the same on another scale,
/// with the levels as one of them.
/// </summary>
internal sealed class ConcordanceModel : PairingModel
{
    /// <summary>Nanoseconds that <see cref="ProductLaw"/> spends on each observation, and the cost beyond which its transform is too long.</summary>
    private const double ObservationCost = 1000;
    private const double LongestTransformCost = 4e9;

    private ConcordanceModel(string statistic, Margins margins, double s, double mean, double scale, double correction)
        : base(margins, s, VarianceOf(margins), mean, scale, correction) => Statistic = statistic;

    public override string Statistic { get; }

    public override string ExactReach =>
        "about 15,000 observations without ties, and with ties three levels of about 40 observations, or about 25 pairs";

    protected override double Step => 1;

    protected override double PairCost => 40;

    public static ConcordanceModel Kendall(Margins margins, double s) => new("S", margins, s, 0, 1, correction: 1);

    /// <summary>The rows are the levels.</summary>
    public static ConcordanceModel Jonckheere(Margins margins, double j)
    {
        var pairs = TieCounts.Of(margins.Rows).UntiedPairs;
        return new("J", margins, (2 * j) - pairs, pairs / 2, 0.5, correction: 0);
    }

    /// <summary>Kendall's (1947) formula for ties in both orderings, rearranged so that every term is positive.</summary>
    public static double VarianceOf(Margins margins)
    {
        var rows = TieCounts.Of(margins.Rows);
        var columns = TieCounts.Of(margins.Columns);
        var pairs = margins.N * (margins.N - 1.0) / 2;
        var triples = pairs * (margins.N - 2) / 3;
        var ofTriples = triples > 0 ? 2 * rows.UntiedTriples * columns.UntiedTriples / (3 * triples) : 0;
        return ofTriples + (rows.UntiedPairs * columns.UntiedPairs / pairs);
    }

    /// <summary>If one ordering has no ties, S is that of a series in random order.</summary>
    public override double? LogExact(Tail tail, double budget)
    {
        var isUntied = Margins.Rows.Length == Margins.N || Margins.Columns.Length == Margins.N;
        var ties = Margins.Rows.Length == Margins.N ? Margins.Columns : Margins.Rows;
        if (!isUntied || ties.Length == 2)
        {
            return base.LogExact(tail, budget);
        }

        if (ProductLaw.Cost(VarianceOf(Margins) / 4) + (ObservationCost * Margins.N) > Math.Min(budget, LongestTransformCost))
        {
            return null;
        }

        var discordant = (TieCounts.Of(ties).UntiedPairs - Sum) / 2;
        return ProductLaw.Inversions(ties).LogTail(tail == Tail.Upper ? Tail.Lower : Tail.Upper, discordant);
    }

    /// <summary>Each observation of the column meets those of the later columns.</summary>
    protected override Gain ColumnGain(Margins table) =>
        (_, left, split) =>
        {
            var s = 0.0;
            var splitBelow = 0.0;
            var restBelow = 0.0;
            for (var row = 0; row < left.Length; row++)
            {
                var rest = left[row] - split[row];
                s += (rest * splitBelow) - (split[row] * restBelow);
                splitBelow += split[row];
                restBelow += rest;
            }

            return s;
        };

    protected override Func<int[], double> PairSum(Margins table, FewPairs pairs) => new PeeledConcordance(table, pairs).Of;

    protected override double UpperRowBalance() => Sum;
}
