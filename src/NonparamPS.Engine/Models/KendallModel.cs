namespace NonparamPS.Engine;

/// <summary>Mann and Kendall's S for a random order of values with given ties: the untied pairs, less twice those out of order.</summary>
internal sealed class KendallModel(Tally values, double s) : NormalLimitModel(s, 0, VarianceOf(values), correction: 1)
{
    public override string Statistic => "S";

    public override string ExactReach => MethodWording.Reach.Kendall;

    public override bool IsNearLimit => values.N - values.Counts().Max() >= 100;

    public static double UntiedPairs(Tally values) => (((double)values.N * values.N) - values.Counts().Sum(t => (double)t * t)) / 2;

    public static double VarianceOf(Tally values)
    {
        static double Term(double t) => t * (t - 1) * ((2 * t) + 5);
        return (Term(values.N) - values.Counts().Sum(t => Term(t))) / 18;
    }

    public override double? LogExact(Tail tail, double budget) =>
        ProductLaw.Cost(Deviation * Deviation / 4) + (1000.0 * values.N) > Math.Min(budget, 4e9)
            ? null
            : ProductLaw.Inversions(values.Counts()).LogTail(tail == Tail.Upper ? Tail.Lower : Tail.Upper, (UntiedPairs(values) - s) / 2);

    /// <summary>In a random order, each block's pairs out of order with the lower values are an independent Mann–Whitney count.</summary>
    public override Simulation Simulate()
    {
        var (counts, pairs) = (values.Counts(), UntiedPairs(values));
        return new(new(nameof(KendallModel), NullKey.Part(counts)), s, 30.0 * (values.N - counts.Max()), random =>
        {
            var places = new HashSet<long>();
            var ordered = counts.OrderByDescending(count => count).ToArray();
            return () =>
            {
                var (inversions, placed) = (0.0, ordered[0]);
                foreach (var t in ordered.Skip(1))
                {
                    inversions += random.PickFew(t, placed += t, places).Sum(place => (double)place) - (t * (t + 1.0) / 2);
                }

                return pairs - (2 * inversions);
            };
        })
        { Tolerance = 0 };
    }
}
