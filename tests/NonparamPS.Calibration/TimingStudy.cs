using MathNet.Numerics.Distributions;

namespace NonparamPS.Calibration;

/// <summary>Races two blocks on a simulated machine whose load changes with the time that they use.</summary>
internal sealed class TimingStudy : IStudy
{
    private const int FullReplicates = 1000;
    private const int QuickReplicates = 40;
    private const double Alpha = 0.05;

    /// <summary>The standard deviation of the logarithm of one timing, apart from the load.</summary>
    private const double Jitter = 0.05;

    private static readonly (string Name, Load Elapsed)[] Loads =
    [
        ("Steady", (work, _, _) => work),
        ("Rising all the time", (work, now, _) => work * (1 + (now / 1000))),
        ("Doubles at some moment", (work, now, phase) => now > 600 + (400 * phase) ? 2 * work : work),
        ("Swings by 30% five times a second", (work, now, phase) => work * (1 + (0.3 * Math.Sin(2 * Math.PI * ((now / 200) + phase))))),
        ("Shares its core, in turns of 4 to 16 ms", (work, now, phase) => InTurns(work, now, 4 + (12 * phase))),
    ];

    private static readonly (string Name, double Milliseconds, double Ratio)[] Pairs =
    [
        ("Two copies of 10 µs", 0.01, 1),
        ("Two copies of 6 ms", 6, 1),
        ("One 20% slower: found", 0.01, 1.2),
    ];

    /// <summary>The milliseconds that so much work takes when it starts now. The phase, from 0 to 1, is drawn for each race.</summary>
    private delegate double Load(double work, double now, double phase);

    public string Name => "Timing script blocks";

    public Table Run(bool quick) =>
        Table.Fill("Load", [.. Loads.Select(load => load.Name)], [.. Pairs.Select(pair => pair.Name)], (row, column) =>
            Simulate(row, column, quick ? QuickReplicates : FullReplicates)
        );

    private static Cell Simulate(int row, int column, int replicates)
    {
        var (name, milliseconds, ratio) = Pairs[column];
        var random = Rates.RandomFor(Loads[row].Name, name);
        var verdicts = Enumerable.Range(0, replicates).Select(_ => RaceOnce(Loads[row].Elapsed, milliseconds, ratio, random)).ToList();
        return ratio == 1
            ? Rates.AtMost(Alpha, verdicts.Count(verdict => verdict is Verdict.Higher or Verdict.Lower), replicates)
            : new(Rates.Percent(verdicts.Count(verdict => verdict == Verdict.Higher), replicates));
    }

    /// <summary>After each of our turns, another process has one as long.</summary>
    private static double InTurns(double work, double now, double turn) => work + (turn * Math.Floor(((now % turn) + work) / turn));

    /// <summary>The seed is the default in every replicate, as it is for users: one fixed order must be fair too.</summary>
    private static Verdict RaceOnce(Load load, double milliseconds, double ratio, Random random)
    {
        var now = 0.0;
        var phase = random.NextDouble();
        double Run(double work)
        {
            var elapsed = load(work * LogNormal.Sample(random, 0, Jitter), now, phase);
            now += elapsed;
            return elapsed;
        }

        Contender[] contenders =
        [
            new("first", calls => Run(calls * milliseconds)),
            new("second", calls => Run(calls * milliseconds * ratio)),
        ];
        return Race.Compare(contenders, Race.DefaultRounds, default, Adjustment.Holm, new() { Alpha = Alpha })[0].Verdict;
    }
}
