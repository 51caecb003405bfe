using System.Runtime.CompilerServices;

namespace NonparamPS.Engine;

/// <summary>Wilcoxon's statistics and their null moments, gathered in one pass over the blocks of ties. Every term is positive.</summary>
internal struct RankSums
{
    private double cubes;
    private double slack;
    private long blocks;

    /// <summary>The pairs in which a marked observation exceeds an unmarked one, ties counting half: Mann and Whitney's U.</summary>
    public double Wins { get; private set; }

    public long Marked { get; private set; }

    public long N { get; private set; }

    public readonly bool HasTies => blocks < N;

    /// <summary>The least that the marked observations' ranks can add up to.</summary>
    public readonly double LeastSum => Marked * (Marked + 1.0) / 2;

    public static RankSums Of(TieBlocks blocks)
    {
        var sums = default(RankSums);
        for (var j = 0; j < blocks.Sizes.Length; j++)
        {
            sums.Add(blocks.Sizes[j], blocks.Marked[j]);
        }

        return sums;
    }

    public static RankSums Of(Tally sample, Tally reference, double shift) => Gather(new PooledBlocks(sample, reference, shift));

    public static RankSums Of(Tally sample, double median) => Gather(new FoldedBlocks(sample, median));

    /// <summary>The null of the rank sum when the marked observations are a sample among others.</summary>
    public readonly ScoreSumModel TwoSample(bool conservative, double correction, Func<TieBlocks> source) =>
        Model(
            "Rank sum",
            Marked,
            0,
            Marked * (N + 1.0) / 2,
            Spread(conservative) * Marked * (N - Marked) / (N * (N - 1.0)),
            conservative,
            correction,
            source
        );

    /// <summary>The null of the rank sum when each observation is marked by a fair coin, and so many ranks lie below them all.</summary>
    public readonly ScoreSumModel Signed(long offset, bool conservative, Func<TieBlocks> source)
    {
        var centre = offset + ((N + 1.0) / 2);
        return Model(
            "Sum of positive ranks",
            null,
            offset,
            N * centre / 2,
            ((N * centre * centre) + Spread(conservative)) / 4,
            conservative,
            0.5,
            source
        );
    }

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

    /// <summary>Σ(rank − mean rank)², which is (N³ − Σt³)/12.</summary>
    private readonly double Spread(bool untied) => untied ? (N - 1.0) * N * (N + 1.0) / 12 : cubes / 4;

    private readonly ScoreSumModel Model(
        string name,
        long? draws,
        long offset,
        double mean,
        double variance,
        bool conservative,
        double correction,
        Func<TieBlocks> source
    )
    {
        var sum = Wins + LeastSum + ((double)offset * Marked);
        var play = conservative ? slack : 0;
        var n = N;
        return new(name, new Observed(sum - play, sum + play), mean, variance, correction, conservative ? n : blocks, () =>
        {
            var sizes = conservative ? [.. Enumerable.Repeat(1L, (int)n)] : source().Sizes;
            var below = offset;
            return new ScoreSum(Array.ConvertAll(sizes, size => (below += size) - ((size - 1) / 2.0)), sizes, draws);
        })
        { LongestStep = offset + n };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(long size, long marked)
    {
        var shared = (double)marked * (size - marked) / 2;
        Wins += ((double)marked * (N - Marked)) + shared;
        slack += shared;
        cubes += (double)N * size * (N + size);
        N += size;
        Marked += marked;
        blocks += 1;
    }
}
