using System.Runtime.CompilerServices;

namespace NonparamPS.Engine;

/// <summary>Wilcoxon's statistics and their null moments, gathered in one pass over the blocks of ties.</summary>
internal struct RankSums
{
    /// <summary>From here on, counting pairs with vector instructions and on two cores beats walking the blocks.</summary>
    private const int LeastByStaircase = 10_000;

    /// <summary>(N³ − Σt³)/3, as a sum of positive terms.</summary>
    private double cubes;

    /// <summary>Half the tied pairs of a marked and an unmarked observation: how far breaking the ties can move U either way.</summary>
    private double tiedHalves;

    private long blocks;

    /// <summary>The pairs in which a marked observation exceeds an unmarked one, ties counting half: Mann and Whitney's U.</summary>
    public double Wins { get; private set; }

    /// <summary>The pairs won less those lost. It is 2U − mn, which for huge counts would cancel.</summary>
    public double NetWins { get; private set; }

    public long Marked { get; private set; }

    public long N { get; private set; }

    public readonly bool HasTies => blocks < N;

    /// <summary>The least that the marked observations' ranks can add up to.</summary>
    public readonly double LeastSum => Marked * (Marked + 1.0) / 2;

    /// <summary>2U/mn − 1.</summary>
    public readonly double RankBiserial => NetWins / ((double)Marked * (N - Marked));

    public static RankSums Of(TieBlocks blocks)
    {
        var sums = default(RankSums);
        for (var j = 0; j < blocks.Sizes.Length; j++)
        {
            sums.Add(blocks.Sizes[j], blocks.Marked[j]);
        }

        return sums;
    }

    public static RankSums Of(Tally sample, Tally reference, double shift)
    {
        var isPlain = shift == 0 && !sample.HasTies && !reference.HasTies && sample.N + reference.N >= LeastByStaircase;
        return isPlain ? OfDistinct(sample.Values, reference.Values) : Gather(new PooledBlocks(sample, reference, shift));
    }

    public static RankSums Of(Tally sample, double median) => Gather(new FoldedBlocks(sample, median));

    /// <summary>The null of the rank sum when the marked observations are a sample among others.</summary>
    public readonly ScoreSumModel TwoSample(bool conservative, double correction, Func<TieBlocks> source)
    {
        var mean = Marked * (N + 1.0) / 2;
        var variance = Spread(conservative) * Marked * (N - Marked) / (N * (N - 1.0));
        return Model("Rank sum", new(Marked, 0, mean, variance, NetWins / 2), conservative, correction, source);
    }

    /// <summary>The null of the rank sum when each observation is marked by a fair coin, and so many ranks lie below them all.</summary>
    public readonly ScoreSumModel Signed(long offset, bool conservative, Func<TieBlocks> source)
    {
        var meanRank = offset + ((N + 1.0) / 2);
        var variance = ((N * meanRank * meanRank) + Spread(conservative)) / 4;
        var excess = (NetWins + (((2 * Marked) - N) * meanRank)) / 2;
        return Model("Sum of positive ranks", new(null, offset, N * meanRank / 2, variance, excess), conservative, 0.5, source);
    }

    /// <summary>Without ties inside either sample, every block is one value or an equal pair, and two counts of pairs settle it all.</summary>
    private static RankSums OfDistinct(double[] x, double[] y)
    {
        var edge = new int[x.Length];
        var lost = new Staircase(x, y, -1, -double.Epsilon).Find(x.Length, edge, lower: null);
        var notWon = new Staircase(x, y, -1, 0).Find(x.Length, edge, lower: edge);
        var won = ((long)x.Length * y.Length) - notWon;
        var tied = notWon - lost;
        var n = (long)x.Length + y.Length;
        return new()
        {
            Wins = won + (tied / 2.0),
            NetWins = won - lost,
            Marked = x.Length,
            N = n,
            cubes = ((n - 1.0) * n * (n + 1) / 3) - (2 * tied),
            tiedHalves = tied / 2.0,
            blocks = n - tied,
        };
    }

    [MethodImpl(Vectors.HotLoop)]
    private static RankSums Gather<T>(T block)
        where T : struct, IBlockWalk
    {
        var sums = default(RankSums);
        while (block.MoveNext())
        {
            sums.Add(block.Size, block.Sample);
        }

        return sums;
    }

    private static double[] Midranks(long[] sizes, long below)
    {
        var midranks = new double[sizes.Length];
        for (var j = 0; j < sizes.Length; j++)
        {
            midranks[j] = below + ((sizes[j] + 1) / 2.0);
            below += sizes[j];
        }

        return midranks;
    }

    /// <summary>Σ(rank − mean rank)², which is (N³ − Σt³)/12.</summary>
    private readonly double Spread(bool untied) => untied ? (N - 1.0) * N * (N + 1.0) / 12 : cubes / 4;

    private readonly ScoreSumModel Model(string name, Null law, bool conservative, double correction, Func<TieBlocks> source)
    {
        var sum = Wins + LeastSum + ((double)law.Offset * Marked);
        var range = conservative ? tiedHalves : 0;
        var n = N;
        var tied = new Lazy<TieBlocks>(() => source());
        ScoreSum Scores()
        {
            var sizes = conservative ? [.. Enumerable.Repeat(1L, (int)n)] : tied.Value.Sizes;
            return new ScoreSum(Midranks(sizes, law.Offset), sizes, law.Draws);
        }

        return new(name, new Observed(sum - range, sum + range), law.Mean, law.Variance, correction, conservative ? n : blocks, Scores)
        {
            LongestStep = law.Offset + n,
            Excess = new Observed(law.Excess - range, law.Excess + range),
            Chosen = conservative ? null : () => tied.Value.Marked,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(long size, long marked)
    {
        var wins = (double)marked * (N - Marked);
        var losses = (double)(size - marked) * Marked;
        var tied = (double)marked * (size - marked) / 2;
        Wins += wins + tied;
        NetWins += wins < Tally.MostObservations ? wins - losses : Products.Difference(marked, N - Marked, size - marked, Marked);
        tiedHalves += tied;
        cubes += (double)N * size * (N + size);
        N += size;
        Marked += marked;
        blocks += 1;
    }

    /// <summary>How the marks are drawn, the ranks below the first, and the observed sum's place in that distribution.</summary>
    private sealed record Null(long? Draws, long Offset, double Mean, double Variance, double Excess);
}
