namespace NonparamPS.Calibration;

/// <summary>Simulates every test under its null hypothesis, and every interval around its truth.</summary>
internal sealed class FalseAlarmStudy : IStudy
{
    /// <summary>Enough for a standard error of 0.34 points at a rate of 5%.</summary>
    private const int FullReplicates = 4000;

    private const int QuickReplicates = FullReplicates / 20;

    public string Name => "False alarms";

    public Table Run(bool quick) => Run(quick, [.. Discovery.All<ITrialSet>().SelectMany(set => set.Trials)]);

    public static Table Run(bool quick, IReadOnlyList<Trial> trials) =>
        Table.Fill(
            "Procedure",
            [.. trials.Select(trial => trial.Name)],
            [.. World.Kinds.Select(kind => kind.Name)],
            (row, column) => Simulate(trials[row], World.Kinds[column], quick ? QuickReplicates : FullReplicates)
        );

    private static Cell Simulate(Trial trial, WorldKind kind, int replicates)
    {
        if (!trial.Takes.HasFlag(kind.Data))
        {
            return Cell.Blank;
        }

        var isLarge = kind.Size == World.Large;
        if (isLarge)
        {
            replicates /= 2 * trial.Thinning;
        }

        var random = Rates.RandomFor(trial.Name, kind.Name);
        var draws = Enumerable.Range(0, replicates).Select(i => trial.Run(new World(kind, random, i))).ToList();
        var allowed = draws.Average(draw => draw.Allowed);
        var cell = Rates.AtMost(allowed, draws.Count(draw => draw.Erred), replicates);
        var promise = $"{100 * allowed:F1}" == "5.0" ? "" : $" of {100 * allowed:F1}";
        var count = isLarge && trial.Thinning > 1 ? $" ({replicates})" : "";
        return cell with { Text = cell.Text + promise + count };
    }
}
