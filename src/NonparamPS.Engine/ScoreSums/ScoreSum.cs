namespace NonparamPS.Engine;

/// <summary>
/// The sum of the scores of randomly chosen items, which is the null distribution of every linear rank statistic. The items
/// come in blocks of equal score. Either a given number is drawn or, when that is null, each is chosen by a fair coin.
/// </summary>
internal sealed record ScoreSum(double[] Scores, long[] Counts, long? Draws)
{
    public long N => Counts.Sum();

    public double Total => Sum(score => score);

    public double Mean => Draws is { } m ? Total * ((double)m / N) : Total / 2;

    public double Variance
    {
        get
        {
            if (Draws is not { } m)
            {
                return Sum(score => score * score) / 4;
            }

            var (n, average) = ((double)N, Total / N);
            return Scores.Max() == Scores.Min() ? 0 : Sum(score => (score - average) * (score - average)) * m * (n - m) / (n * (n - 1));
        }
    }

    /// <summary>How far one item can move the sum.</summary>
    public double LongestStep => Draws is null ? Scores.Max() : Scores.Max() - Scores.Min();

    public static ScoreSum Untied(double[] scores, long? draws) => new(scores, [.. Enumerable.Repeat(1L, scores.Length)], draws);

    /// <summary>The sum when this many are chosen from each block.</summary>
    public double Of(long[] chosen)
    {
        var sum = 0.0;
        for (var j = 0; j < chosen.Length; j++)
        {
            sum += chosen[j] * Scores[j];
        }

        return sum;
    }

    public Simulation Simulate(Observed observed)
    {
        var (n, dealCost) = (N, Sampling.DealCost(Counts));
        var few = Draws is { } m ? Math.Min(m, n - m) : n;
        var picks = 80.0 * few < dealCost;
        var ends = picks ? Ends() : [];
        var total = Total;
        return new Simulation(
            new NullKey(nameof(ScoreSum), Scores, NullKey.Part(Counts), [Draws ?? -1]),
            observed,
            picks ? 80.0 * few : dealCost,
            random => picks ? Picker(random, ends, few, few == Draws ? null : total) : Dealer(random, n)
        )
        {
            Tolerance = 1e-13 * Math.Min(Sum(Math.Abs), 4 * (Draws ?? n) * Scores.Max(Math.Abs)),
        };
    }

    private double Sum(Func<double, double> function)
    {
        var sum = 0.0;
        for (var j = 0; j < Scores.Length; j++)
        {
            sum += Counts[j] * function(Scores[j]);
        }

        return sum;
    }

    private long[] Ends()
    {
        var end = 0L;
        return [.. Counts.Select(count => end += count)];
    }

    private Func<double> Dealer(Random random, long n)
    {
        var chosen = new long[Counts.Length];
        return () =>
        {
            if (Draws is { } m)
            {
                random.Deal(Counts, n, m, chosen);
            }

            for (var j = 0; Draws is null && j < chosen.Length; j++)
            {
                chosen[j] = BinomialLaw.Draw(random, Counts[j], 0.5);
            }

            return Of(chosen);
        };
    }

    /// <summary>Picks a few items of many. With a total, the picked ones are those left out.</summary>
    private Func<double> Picker(Random random, long[] ends, long few, double? total)
    {
        var (picked, n) = (new HashSet<long>(), ends[ends.Length - 1]);
        return () =>
        {
            var sum = 0.0;
            foreach (var item in random.PickFew(few, n, picked))
            {
                sum += Scores[Array.BinarySearch(ends, item) is var found && found >= 0 ? found : ~found];
            }

            return total - sum ?? sum;
        };
    }
}
