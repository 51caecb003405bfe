namespace NonparamPS.Engine;

/// <summary>The number of runs in a random arrangement of three or more kinds of item (Mood 1940).</summary>
internal sealed class CategoryRunsModel(long[] sizes, long runs) : NormalLimitModel(runs, MeanOf(sizes), VarianceOf(sizes), correction: 0)
{
    public override string Statistic => "Runs";

    public override string ExactReach => MethodWording.Reach.CategoryRuns;

    public override bool IsNearLimit => Deviation >= 10 && sizes.Sum() - Mean >= 100;

    /// <summary>
    /// The logarithm of the probability of each number of runs, or null if that costs more than the budget. The kinds are
    /// inserted one after another: t new items in j runs, of which a go between runs or at an end and j − a split a run.
    /// </summary>
    public static double[]? LogMasses(long[] sizes, double budget)
    {
        long[] kinds = [.. sizes.OrderByDescending(size => size)];
        var (cost, states, length) = (0.0, 1.0, kinds[0]);
        foreach (var t in kinds.Skip(1))
        {
            // The ways to place the new runs, for a typical number of runs so far.
            var placings = Math.Min((Math.Min(states / 2, t) + 2) * (Math.Min(length - (states / 2), t) + 1), (t + 3.0) * t / 2);
            cost += states * ((2.5 * placings) + (70.0 * t));
            states = Math.Min(states + (2.0 * t), length + t);
            length += t;
        }

        if (cost > budget || states > 1e7)
        {
            return null;
        }

        double[] logs = [LogMath.Zero, 0];
        length = kinds[0];
        foreach (var t in kinds.Skip(1))
        {
            logs = Insert(logs, length, (int)t);
            length += t;
        }

        return logs;
    }

    public override double? LogExact(Tail tail, double budget) =>
        Work.Shared(Key(), () => Tuple.Create(LogMasses(sizes, budget)))
            .Item1?.Where((_, r) => tail == Tail.Lower ? r <= runs : r >= runs)
            .Aggregate(LogMath.Zero, LogMath.Add);

    public override Simulation Simulate() => new(Key(), runs, 6.0 * sizes.Sum(), random =>
        {
            int[] items = [.. sizes.SelectMany((size, kind) => Enumerable.Repeat(kind, (int)size))];
            return () =>
            {
                random.Permute(items);
                var count = 1;
                for (var i = 1; i < items.Length; i++)
                {
                    count += items[i] != items[i - 1] ? 1 : 0;
                }

                return count;
            };
        });

    private static double PowerSum(long[] sizes, int power)
    {
        double n = sizes.Sum();
        return sizes.Sum(size => Math.Pow(size / n, power));
    }

    private static double MeanOf(long[] sizes) => (sizes.Sum() * (1 - PowerSum(sizes, 2))) + 1;

    private static double VarianceOf(long[] sizes) =>
        sizes.Sum() * (PowerSum(sizes, 2) - (2 * PowerSum(sizes, 3)) + Math.Pow(PowerSum(sizes, 2), 2));

    private static double[] LogChooses(long n, int most)
    {
        var logs = new double[Math.Min(n, most) + 1];
        for (var k = 1; k < logs.Length; k++)
        {
            logs[k] = k % 64 == 0 ? BinomialLaw.LogChoose(n, k) : logs[k - 1] + Math.Log((n - k + 1.0) / k);
        }

        return logs;
    }

    private static double[] Insert(double[] logs, long length, int t)
    {
        var size = (int)Math.Min(logs.Length + (2L * t), length + t + 1);
        var (peaks, sums) = (Enumerable.Repeat(LogMath.Zero, size).ToArray(), new double[size]);
        var (splittings, logWays) = (LogChooses(t - 1, t), BinomialLaw.LogChoose(length + t, t));
        for (var r = 1; r < logs.Length; r++)
        {
            Work.Progress("Counting arrangements", (double)r / logs.Length);
            var (between, inside) = logs[r] == LogMath.Zero ? ([], []) : (LogChooses(r + 1, t), LogChooses(length - r, t));
            for (var a = 0; a < between.Length; a++)
            {
                for (var b = a == 0 ? 1 : 0; b < inside.Length && a + b <= t; b++)
                {
                    var to = r + a + (2 * b);
                    var term = logs[r] + between[a] + inside[b] + splittings[a + b - 1];
                    if (term > peaks[to])
                    {
                        (sums[to], peaks[to]) = ((sums[to] * Math.Exp(peaks[to] - term)) + 1, term);
                    }
                    else if (term > peaks[to] - 42)
                    {
                        sums[to] += Math.Exp(term - peaks[to]);
                    }
                }
            }
        }

        return [.. peaks.Select((peak, r) => peak + Math.Log(sums[r]) - logWays)];
    }

    private NullKey Key() => new(nameof(CategoryRunsModel), NullKey.Part(sizes));
}
