namespace NonparamPS.Calibration;

/// <summary>Observations that are all 0 but for some events, which are spread evenly over the values 1, 2, ….</summary>
internal sealed record RareEvents(long N, long Events, int EventValues)
{
    /// <summary>Longer series take too long to shuffle thousands of times.</summary>
    private const long LongestSeries = 30_000;

    public string Name => $"{Short(Events)} in {Short(N)}";

    public bool CanBeOrdered => N <= LongestSeries;

    private long[] Counts => [N - Events, .. Enumerable.Repeat(Events / EventValues, EventValues)];

    /// <summary>A random division into levels with these tenths of the observations.</summary>
    public Tally[] Divide(Random random, params int[] tenths)
    {
        var left = Counts;
        var taken = new long[left.Length];
        var levels = new List<Tally>();
        foreach (var share in tenths)
        {
            random.Deal(left, left.Sum(), N / 10 * share, taken);
            var builder = new TallyBuilder();
            for (var value = 0; value < left.Length; value++)
            {
                builder.Add(value, taken[value]);
                left[value] -= taken[value];
            }

            levels.Add(builder.Build());
        }

        return [.. levels];
    }

    public Series Shuffle(Random random)
    {
        double[] values = [.. Counts.SelectMany((count, value) => Enumerable.Repeat((double)value, (int)count))];
        random.Shuffle(values);
        return new(values);
    }

    /// <summary>How many events there are when each observation is one independently, against the zeros.</summary>
    public CategoryCounts Recount(Random random)
    {
        var events = BinomialLaw.Draw(random, N, (double)Events / N);
        return new(["event", "zero"], [events, N - events]);
    }

    private static string Short(long count) => count < 1_000_000 ? Words.Count(count) : $"{count:0.#e0}";
}
