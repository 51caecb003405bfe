using MathNet.Numerics.Distributions;

namespace NonparamPS.Calibration;

/// <summary>Races two blocks on a simulated machine whose load changes with the time that they use.</summary>
internal sealed class TimingStudy : IStudy
{
    private const int FullReplicates = 2000;
    private const int QuickReplicates = 100;
    private const double Alpha = 0.05;

    /// <summary>The standard deviation of the logarithm of one timing, apart from the load.</summary>
    private const double Jitter = 0.05;

    /// <summary>How many times slower the machine is at a time, in milliseconds, given a random phase from 0 to 1.</summary>
    private static readonly (string Name, Func<double, double, double> Slowdown)[] Loads =
    [
        ("Steady", (_, _) => 1),
        ("Rising all the time", (now, _) => 1 + (now / 1000)),
        ("Doubles at some moment", (now, phase) => now > 600 + (400 * phase) ? 2 : 1),
        ("Swings by 30% five times a second", (now, phase) => 1 + (0.3 * Math.Sin(2 * Math.PI * ((now / 200) + phase)))),
    ];

    private static readonly (string Name, double Milliseconds, double Ratio)[] Pairs =
    [
        ("Two copies of 10 µs", 0.01, 1),
        ("Two copies of 6 ms", 6, 1),
        ("One 20% slower: found", 0.01, 1.2),
    ];

    public string Name => "Timing script blocks";

    public Table Run(bool quick) =>
        Table.Fill(
            "Load",
            [.. Loads.Select(load => load.Name)],
            [.. Pairs.Select(pair => pair.Name)],
            (row, column) => Simulate(row, column, quick ? QuickReplicates : FullReplicates)
        );

    private static Cell Simulate(int row, int column, int replicates)
    {
        var (name, milliseconds, ratio) = Pairs[column];
        var random = Rates.RandomFor(Loads[row].Name, name);
        var verdicts = Enumerable.Range(0, replicates).Select(_ => RaceOnce(Loads[row].Slowdown, milliseconds, ratio, random)).ToList();
        return ratio == 1
            ? Rates.AtMost(Alpha, verdicts.Count(verdict => verdict is Verdict.Higher or Verdict.Lower), replicates)
            : new(Rates.Percent(verdicts.Count(verdict => verdict == Verdict.Higher), replicates));
    }

    /// <summary>The seed is the default in every replicate, as it is for users: one fixed order must be fair too.</summary>
    private static Verdict RaceOnce(Func<double, double, double> slowdown, double milliseconds, double ratio, Random random)
    {
        var now = 0.0;
        var phase = random.NextDouble();
        double Run(double work)
        {
            var elapsed = work * slowdown(now, phase) * LogNormal.Sample(random, 0, Jitter);
            now += elapsed;
            return elapsed;
        }

        Contender[] contenders = [new("first", calls => Run(calls * milliseconds)), new("second", calls => Run(calls * milliseconds * ratio))];
        return Race.Compare(contenders, Race.DefaultRounds, default, Adjustment.Holm, new() { Alpha = Alpha })[0].Verdict;
    }
}
