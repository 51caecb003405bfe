namespace NonparamPS.Engine;

/// <summary>
/// The exact distribution of Kruskal and Wallis's H. Observations are handed to the levels one by one; a state is each level's
/// count and rank sum, packed into one number, and levels of equal size are kept in order so that mirror images merge.
/// </summary>
internal static class RankSumPartitions
{
    private const double CostPerMove = 60;

    /// <summary>Past this many states, moves miss the cache and slow down.</summary>
    private const double CachedStates = 5e5;

    public static List<(double H, double Probability)>? Distribution(long[] levelSizes, Tally pooled, double budget)
    {
        long[] sizes = [.. levelSizes.OrderBy(size => size)];
        var n = pooled.N;
        if (n > 5000 || sizes.Length > 12)
        {
            return null;
        }

        // Doubled midranks, counted from the least in the largest step that they share.
        long[] scores =
        [
            .. Enumerable
                .Range(0, pooled.Distinct)
                .SelectMany(i => Enumerable.Repeat((long)(2 * (pooled.Midrank(i) - pooled.Midrank(0))), (int)pooled.Count(i))),
        ];
        var step = scores.Aggregate(Search.GreatestCommonDivisor);
        scores = Array.ConvertAll(scores, score => score / step);
        long[] spans = [.. sizes.Select(size => 1 + scores.Skip((int)(n - size)).Sum())];
        if (sizes.Select((size, g) => Math.Log((size + 1.0) * spans[g])).Sum() > 43 || Cost(sizes, scores) > budget)
        {
            return null;
        }

        var (states, parts) = (new Dictionary<long, double> { [0] = 1 }, new long[sizes.Length]);
        for (var i = 0; i < n; i++)
        {
            states = Hand(states, sizes, spans, scores[i], n - i, (double)i / n);
        }

        var (scale, mean) = (KruskalWallisModel.Scale(pooled), (double)scores.Sum() / n);
        return
        [
            .. states.Select(state =>
            {
                Unpack(state.Key, sizes, spans, parts);
                return (
                    KruskalWallisModel.Measure(
                        sizes,
                        [.. parts.Select((part, g) => ((part % spans[g]) - (sizes[g] * mean)) * step / 2)],
                        scale
                    ),
                    state.Value
                );
            }),
        ];
    }

    private static void Unpack(long key, long[] sizes, long[] spans, long[] parts)
    {
        for (var g = sizes.Length - 1; g >= 0; g--)
        {
            key = Math.DivRem(key, (sizes[g] + 1) * spans[g], out parts[g]);
        }
    }

    private static Dictionary<long, double> Hand(
        Dictionary<long, double> states,
        long[] sizes,
        long[] spans,
        long score,
        long left,
        double progress
    )
    {
        var next = new Dictionary<long, double>(states.Count);
        var parts = new long[sizes.Length];
        var moved = new long[sizes.Length];
        var seen = 0;
        foreach (var state in states)
        {
            if (seen++ % 4096 == 0)
            {
                Work.Progress("Counting arrangements", progress);
            }

            Unpack(state.Key, sizes, spans, parts);
            for (var g = 0; g < sizes.Length; g++)
            {
                if (sizes[g] - (parts[g] / spans[g]) is > 0 and var room)
                {
                    parts.CopyTo(moved, 0);
                    moved[g] += spans[g] + score;
                    for (var h = g; h + 1 < sizes.Length && sizes[h + 1] == sizes[h] && moved[h + 1] < moved[h]; h++)
                    {
                        (moved[h], moved[h + 1]) = (moved[h + 1], moved[h]);
                    }

                    var key = 0L;
                    for (var h = 0; h < sizes.Length; h++)
                    {
                        key = (key * (sizes[h] + 1) * spans[h]) + moved[h];
                    }

                    next[key] = (next.TryGetValue(key, out var known) ? known : 0) + (state.Value * room / left);
                }
            }
        }

        return next;
    }

    /// <summary>Bounds the states after each observation by the counts and sums that all levels but the largest can have.</summary>
    private static double Cost(long[] sizes, long[] scores)
    {
        var mirrors = sizes
            .GroupBy(size => size)
            .Aggregate(1.0, (product, same) => product * MathNet.Numerics.SpecialFunctions.Factorial(same.Count()));
        var n = scores.Length;
        var running = new long[scores.Length + 1];
        var cost = 0.0;
        for (int i = 1, distinct = 0; i <= n; i++)
        {
            running[i] = running[i - 1] + scores[i - 1];
            distinct += i == 1 || scores[i - 1] != scores[i - 2] ? 1 : 0;
            double[] ways = [1];
            foreach (var size in sizes.Take(sizes.Length - 1))
            {
                var grown = new double[Math.Min(ways.Length + size, i + 1)];
                for (var (count, choices) = (0, 1.0); count <= Math.Min(size, i); choices *= (double)(distinct + count) / ++count)
                {
                    Vectors.AddScaled(
                        grown,
                        count,
                        ways,
                        0,
                        Math.Min(ways.Length, grown.Length - count),
                        Math.Min(choices, 1 + running[i] - running[i - count] - running[count])
                    );
                }

                ways = grown;
            }

            // The sums of all levels cannot be extreme at once, which leaves about half of the box per extra level.
            var states = ways.Skip((int)(i - sizes[sizes.Length - 1])).Sum() / mirrors / Math.Pow(1.6, sizes.Length - 2);
            cost += states > 1e7 ? double.PositiveInfinity : states * sizes.Length * CostPerMove * (1 + Math.Min(3, states / CachedStates));
            if (cost > PValue.ExactBudget)
            {
                break;
            }
        }

        return cost;
    }
}
