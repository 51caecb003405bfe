namespace NonparamPS.Engine;

/// <summary>One of the things to time.</summary>
/// <param name="Name">Its name in the results.</param>
/// <param name="Time">Calls it so many times, and returns the milliseconds that took.</param>
internal sealed record Contender(string Name, Func<int, double> Time);

/// <summary>
/// Times contenders in rounds. Each round takes them in a fresh random order, so a load that drifts falls on all alike, and
/// that chance order, not any independence of the timings, is what a comparison of them rests on.
/// </summary>
internal static class Race
{
    public const int DefaultRounds = 30;

    /// <summary>Each contender against the first.</summary>
    public static IReadOnlyList<ComparisonResult> Compare(
        IReadOnlyList<Contender> contenders,
        int rounds,
        Margin margin,
        Adjustment adjustment,
        TestOptions options
    )
    {
        var timings = Run(contenders, rounds, Sampling.Source(options.Seed, 0));
        var plan = new ComparisonPlan(margin, options with { Dependence = DependencePolicy.Ignore });
        return Comparison.Table([.. timings.Skip(1).Select(sample => Comparison.Row(sample, timings[0], plan))], adjustment);
    }

    /// <summary>For each contender, its milliseconds a call in every round.</summary>
    private static List<Tally> Run(IReadOnlyList<Contender> contenders, int rounds, Random random)
    {
        var calls = WarmUp.CallsPerTiming(contenders, random);
        double[][] timings = [.. contenders.Select(_ => new double[rounds])];
        int[] order = [.. Enumerable.Range(0, contenders.Count)];
        for (var round = 0; round < rounds; round++)
        {
            random.Permute(order);
            foreach (var i in order)
            {
                Work.Progress(TimingWording.Round(round, rounds), (double)round / rounds);
                timings[i][round] = contenders[i].Time(calls[i]) / calls[i];
            }
        }

        return [.. contenders.Select((contender, i) => Tally.Of(timings[i]) with { Origin = new() { Level = contender.Name, Unit = "ms" } })];
    }
}
