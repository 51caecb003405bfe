namespace NonparamPS.Calibration;

/// <summary>
/// The Fligner–Killeen test takes each level's median as known, which skewed data and tiny levels punish. A cell has all false
/// alarms and then, in brackets, those that came without a warning, which are the ones judged.
/// </summary>
internal sealed class SpreadStudy : IStudy
{
    private static readonly (string Name, ContinuousLaw Law)[] Laws =
    [
        ("Normal", new NormalLaw(0, 1)),
        ("Log-normal, 0.3", Family.Of(Distribution.LogNormal).Create([0, 0.3])),
        ("Log-normal, 0.6", Family.Of(Distribution.LogNormal).Create([0, 0.6])),
        ("Exponential", Family.Of(Distribution.Exponential).Create([1])),
    ];

    private static readonly (int Levels, int Size)[] Designs = [(2, 30), (2, 300), (5, 100), (10, 4), (10, 10)];

    public string Name => "False alarms of Test-Fligner";

    public Table Run(bool quick)
    {
        var replicates = quick ? 100 : 2000;
        string[] columns = [.. Laws.Select(law => law.Name)];
        return Table.Fill("Samples", [.. Designs.Select(RowName)], columns, (row, column) => Simulate(row, column, replicates));
    }

    private static string RowName((int Levels, int Size) design) => $"{design.Levels} of {design.Size}";

    private static Cell Simulate(int row, int column, int replicates)
    {
        var (levels, size) = Designs[row];
        var random = Rates.RandomFor(RowName(Designs[row]), Laws[column].Name);
        Tally Sample(int level) => Tally.Of([.. Enumerable.Range(0, size).Select(_ => Laws[column].Law.Draw(random))]);

        // Cycling the seed averages out the luck of a shared simulation.
        TestResult Test(int replicate) =>
            Fligner.Test([.. Enumerable.Range(0, levels).Select(Sample)], new() { SimulationCount = 999, Seed = replicate % 16 });
        var alarms = Enumerable.Range(0, replicates).Select(Test).Where(result => result.Significant).ToList();
        var silent = Rates.AtMost(0.05, alarms.Count(result => result.Warning is null), replicates);
        return silent with { Text = $"{Rates.Percent(alarms.Count, replicates)} ({silent.Text})" };
    }
}
