using MathNet.Numerics.Distributions;

namespace NonparamPS.Calibration;

/// <summary>How often Find-ChangePoint gives a row for an unchanged series, and how often it finds and places real steps.</summary>
internal sealed class ChangePointStudy : IStudy
{
    private const int FullReplicates = 1000;
    private const int QuickReplicates = 50;
    private const double Alpha = 0.05;

    /// <summary>Alpha is approximate here, so a cell fails only beyond this.</summary>
    private const double MostFalse = 0.09;

    private const double LeastPlaced = 0.8;

    /// <summary>A step of so many standard deviations is placed if it is found within so many observations.</summary>
    private const double StepSize = 3;
    private const int Tolerance = 5;

    /// <summary>The later noises make swings of the step's size by themselves, so their placing is only shown.</summary>
    private const int NoisesJudgedOnPlacing = 4;

    private static readonly int[] Lengths = [20, 100, 500];

    /// <summary>
    /// Each has a standard deviation of about 1. From the given length on it is judged; below, it shows a limit of the method.
    /// </summary>
    private static readonly (string Name, int JudgedFrom, Func<Random, int, double[]> Draw)[] Noises =
    [
        ("Independent", 20, (random, n) => Process.Autoregressive(random, n, 0)),
        ("Whole numbers", 20, (random, n) => Array.ConvertAll(Process.Autoregressive(random, n, 0), Math.Round)),
        ("5% spikes", 20, (random, n) =>
            Array.ConvertAll(Process.Autoregressive(random, n, 0), z => random.NextDouble() < 0.05 ? z + 100 : z)
        ),
        ("AR(1), 0.6", 100, (random, n) => Process.Autoregressive(random, n, 0.6)),
        ("AR(1), 0.9", 100, (random, n) => Process.Autoregressive(random, n, 0.9)),
        ("AR(1), 0.9, under noise", 500, Wander),
        ("A queue at 70% load", int.MaxValue, (random, n) => Array.ConvertAll(Process.Queue(random, n), ms => ms / 100)),
    ];

    public string Name => "Change points";

    public Table Run(bool quick) =>
        Table.Fill(
            "Noise",
            [.. Noises.Select(noise => noise.Name)],
            [.. Lengths.Select(n => $"Any false row, {n} values"), "A rise and its recovery placed, 500 values"],
            (row, column) => Simulate(row, column, quick ? QuickReplicates : FullReplicates)
        );

    private static Cell Simulate(int row, int column, int replicates)
    {
        var (name, judgedFrom, draw) = Noises[row];
        var random = Rates.RandomFor(name, $"change points {column}");
        int Count(Func<bool> trial) => Enumerable.Range(0, replicates).Count(_ => trial());
        if (column == Lengths.Length)
        {
            var placed = Rates.AtLeast(LeastPlaced, Count(() => IsPlaced(draw(random, 500))), replicates);
            return row < NoisesJudgedOnPlacing ? placed : new(placed.Text);
        }

        var alarms = Rates.AtMost(MostFalse, Count(() => Find(draw(random, Lengths[column])).Count > 0), replicates);
        return Lengths[column] >= judgedFrom ? alarms : new(alarms.Text);
    }

    private static bool IsPlaced(double[] noise) =>
        Find([.. noise.Select((value, i) => i is >= 150 and < 350 ? value + StepSize : value)]) is [var rise, var fall]
        && Math.Abs(rise.Index - 150) <= Tolerance
        && Math.Abs(fall.Index - 350) <= Tolerance;

    private static IReadOnlyList<LevelChange> Find(double[] values) =>
        ChangePoints.Find(new(values), Alpha, ChangePoints.DefaultMinimumLength, default).Changes;

    private static double[] Wander(Random random, int n) =>
        Array.ConvertAll(Process.Autoregressive(random, n, 0.9), level => (level + Normal.Sample(random, 0, 1)) / Math.Sqrt(2));
}
