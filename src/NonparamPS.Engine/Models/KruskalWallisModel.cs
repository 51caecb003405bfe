namespace NonparamPS.Engine;

/// <summary>The permutation distribution of H, for levels of given sizes over blocks of tied midranks.</summary>
internal sealed class KruskalWallisModel(long[] sizes, Tally pooled, double[] rankSums)
    : ChiSquareLimitModel(Measure(sizes, rankSums, Scale(pooled)), sizes.Length - 1)
{
    public override string Statistic => "H";

    public override string ExactReach => MethodWording.Reach.KruskalWallis;

    /// <summary>Each level's rank sum must be near normal: enough observations, and enough of them outside the largest block of ties.</summary>
    public override bool IsNearLimit => sizes.Min() * (1 - ((double)pooled.Counts().Max() / pooled.N)) >= 30;

    /// <summary>What Σ(Rᵢ − E Rᵢ)²/nᵢ is divided by: the variance of the midranks.</summary>
    public static double Scale(Tally pooled)
    {
        var (centre, sum) = ((pooled.N + 1) / 2.0, 0.0);
        for (var i = 0; i < pooled.Distinct; i++)
        {
            sum += pooled.Count(i) * Math.Pow(pooled.Midrank(i) - centre, 2);
        }

        return sum / (pooled.N - 1);
    }

    /// <summary>H, from rank sums that have had their means taken off.</summary>
    public static double Measure(long[] sizes, double[] rankSums, double scale) =>
        rankSums.Select((sum, i) => sum * sum / sizes[i]).Sum() / scale;

    public override double? LogExact(Tail tail, double budget)
    {
        if (sizes.Length > 2)
        {
            var table = Work.Shared(Key(), () => Tuple.Create(RankSumPartitions.Distribution(sizes, pooled, budget))).Item1;
            return table is null
                ? null
                : Math.Log(table.Where(cell => cell.H >= Observed - (1e-11 * (1 + Observed))).Sum(cell => cell.Probability));
        }

        var sum = new ScoreSum([.. Enumerable.Range(0, pooled.Distinct).Select(pooled.Midrank)], pooled.Counts(), sizes[0]);
        var (mean, distance) = (sizes[0] * (pooled.N + 1.0) / 2, Math.Abs(rankSums[0]));
        return distance == 0 ? 0
            : ScoreSumModel.LogExact(sum, Tail.Upper, mean + distance, budget) is { } upper
            && ScoreSumModel.LogExact(sum, Tail.Lower, mean - distance, budget) is { } lower
                ? LogMath.Add(upper, lower)
            : null;
    }

    public override Simulation Simulate()
    {
        var counts = pooled.Counts();
        var scale = Scale(pooled);
        var n = pooled.N;
        double[] ranks = [.. Enumerable.Range(0, pooled.Distinct).Select(i => pooled.Midrank(i) - ((n + 1) / 2.0))];
        var dealCost = (sizes.Length - 1) * Sampling.DealCost(counts);
        var shuffles = 6.0 * n < dealCost && n <= TieBlocks.MostUntied;
        return new(Key(), Observed, shuffles ? 6.0 * n : dealCost, random =>
        {
            var sums = new double[sizes.Length];
            var fill = shuffles ? Shuffler(random, ranks, counts) : Dealer(random, ranks, counts);
            return () =>
            {
                fill(sums);
                return Measure(sizes, sums, scale);
            };
        })
        { Tolerance = 1e-11 * (1 + Observed) };
    }

    private NullKey Key() => new(nameof(KruskalWallisModel), NullKey.Part(sizes), NullKey.Part(pooled.Counts()));

    private Action<double[]> Shuffler(Random random, double[] ranks, long[] counts)
    {
        double[] items = [.. ranks.SelectMany((rank, j) => Enumerable.Repeat(rank, (int)counts[j]))];
        return sums =>
        {
            random.Permute(items);
            for (int level = 0, next = 0; level < sums.Length; level++)
            {
                sums[level] = 0;
                for (var end = next + sizes[level]; next < end; next++)
                {
                    sums[level] += items[next];
                }
            }
        };
    }

    private Action<double[]> Dealer(Random random, double[] ranks, long[] counts) =>
        sums =>
        {
            var left = (long[])counts.Clone();
            var taken = new long[counts.Length];
            var total = pooled.N;
            for (var level = 0; level < sums.Length; total -= sizes[level++])
            {
                random.Deal(left, total, sizes[level], taken);
                sums[level] = 0;
                for (var j = 0; j < left.Length; j++)
                {
                    sums[level] += taken[j] * ranks[j];
                    left[j] -= taken[j];
                }
            }
        };
}
