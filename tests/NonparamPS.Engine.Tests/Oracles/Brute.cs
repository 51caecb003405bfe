using System.Numerics;

namespace NonparamPS.Engine.Tests;

/// <summary>The slow and obvious twins of the engine's algorithms. Nothing here calls the engine.</summary>
internal static class Brute
{
    public static BigInteger Choose(int n, int k) =>
        k < 0 || k > n ? 0 : Enumerable.Range(1, k).Aggregate(BigInteger.One, (product, i) => product * (n - k + i) / i);

    public static BigInteger Total(this IEnumerable<BigInteger> counts) => counts.Aggregate(BigInteger.Zero, BigInteger.Add);

    public static double LogShare(BigInteger part, BigInteger whole) => BigInteger.Log(part) - BigInteger.Log(whole);

    /// <summary>Every distinct sequence that holds kind 0, 1, … so many times each.</summary>
    public static IEnumerable<int[]> Arrangements(params int[] sizes) =>
        sizes.Sum() == 0
            ?
            [
                [],
            ]
            : Enumerable
                .Range(0, sizes.Length)
                .Where(kind => sizes[kind] > 0)
                .SelectMany(kind =>
                    Arrangements([.. sizes.Select((size, i) => i == kind ? size - 1 : size)]).Select(rest => (int[])[kind, .. rest])
                );

    /// <summary>Every way to mark each of n items with 0 or 1.</summary>
    public static IEnumerable<int[]> Markings(int n) =>
        Enumerable.Range(0, 1 << n).Select(bits => Enumerable.Range(0, n).Select(i => (bits >> i) & 1).ToArray());

    /// <summary>The values that an arrangement gives to one kind.</summary>
    public static double[] Pick(this int[] kinds, double[] values, int kind) => [.. values.Where((_, i) => kinds[i] == kind)];

    /// <summary>Every way to deal the pooled values to levels of the same sizes.</summary>
    public static IEnumerable<double[][]> Deals(params double[][] levels)
    {
        double[] pooled = [.. levels.SelectMany(level => level)];
        return Arrangements([.. levels.Select(level => level.Length)])
            .Select(kinds => levels.Select((_, kind) => kinds.Pick(pooled, kind)).ToArray());
    }

    /// <summary>Every order of two samples pooled that breaks their ties, 0 standing for the first.</summary>
    public static IEnumerable<int[]> Breakings(double[] x, double[] y) =>
        x.Union(y)
            .Order()
            .Aggregate(
                (IEnumerable<int[]>)
                    [
                        [],
                    ],
                (starts, value) =>
                    starts.SelectMany(start =>
                        Arrangements(x.Count(v => v == value), y.Count(v => v == value)).Select(end => (int[])[.. start, .. end])
                    )
            );

    public static double[] Ranks(int n) => [.. Enumerable.Range(1, n).Select(rank => (double)rank)];

    public static double Midrank(double value, IEnumerable<double> all) =>
        all.Count(v => v < value) + ((all.Count(v => v == value) + 1) / 2.0);

    public static double Wins(double[] x, double[] y) => x.Sum(a => y.Sum(b => (Math.Sign(a - b) + 1) / 2.0));

    public static double Runs(int[] kinds) => 1 + kinds.Skip(1).Where((kind, i) => kind != kinds[i]).Count();

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>The p-value among equally likely outcomes.</summary>
    public static double P(IEnumerable<double> outcomes, double observed, Alternative alternative)
    {
        double[] all = [.. outcomes];
        var (lower, upper) = (all.Average(s => s <= observed + 1e-10 ? 1.0 : 0), all.Average(s => s >= observed - 1e-10 ? 1.0 : 0));
        return alternative == Alternative.Less ? lower
            : alternative == Alternative.Greater ? upper
            : Math.Min(1, 2 * Math.Min(lower, upper));
    }

    /// <summary>How many subsets of whole scores have each sum; of one size, if that is given.</summary>
    public static BigInteger[] SubsetSums(int[] scores, int? size)
    {
        var (most, step) = (scores.OrderDescending().Take(size ?? scores.Length).Sum(), size is null ? 0 : 1);
        var ways = Enumerable.Range(0, (size ?? 0) + 1).Select(_ => new BigInteger[most + 1]).ToArray();
        ways[0][0] = 1;
        foreach (var score in scores)
        {
            for (var k = ways.Length - 1; k >= step; k--)
            {
                for (var sum = most; sum >= score; sum--)
                {
                    ways[k][sum] += ways[k - step][sum - score];
                }
            }
        }

        return ways[^1];
    }

    /// <summary>The coefficients of the q-multinomial, by exact multiplication and division of polynomials.</summary>
    public static BigInteger[] Inversions(params int[] sizes)
    {
        var n = sizes.Sum();
        var ways = new BigInteger[1 + (((long)n * n) - sizes.Sum(size => (long)size * size)) / 2];
        ways[0] = 1;
        var placed = sizes.Max();
        foreach (var i in sizes.OrderDescending().Skip(1).SelectMany(size => Enumerable.Range(1, size)))
        {
            placed++;
            for (var k = ways.Length - 1; k >= placed; k--)
            {
                ways[k] -= ways[k - placed];
            }

            for (var k = i; k < ways.Length; k++)
            {
                ways[k] += ways[k - i];
            }
        }

        return ways;
    }
}
