using MathNet.Numerics.Distributions;
using NonparamPS.Calibration;

// Simulates every test under its null and every interval around its truth, and prints a Markdown table. "quick" runs a twentieth.
const int FullReplicates = 4000;
const double Rarest = 1e-4;

var quick = args is ["quick"];
var cells = Trials
    .All.SelectMany((trial, row) => World.Kinds.Select((kind, column) => (Trial: trial, Kind: kind, Stream: (row * 100) + column)))
    .ToArray();
var outcomes = new (string Text, bool? Passed)[cells.Length];
Work.InParallel(cells.Length, i =>
    outcomes[i] = cells[i].Trial.Takes.HasFlag(cells[i].Kind.Data) ? Run(cells[i].Trial, cells[i].Kind, cells[i].Stream) : ("", null)
);

var rows = Trials.All.Select(
    (trial, row) => (trial.Name, Cells: outcomes.Skip(row * World.Kinds.Length).Take(World.Kinds.Length).ToList())
);
Console.WriteLine(
    quick
        ? "Calibration, in its quick form:"
        : $"| Procedure | {string.Join(" | ", World.Kinds.Select(kind => kind.Name))} |\n|---|{string.Concat(World.Kinds.Select(_ => "---|"))}"
);
foreach (var (name, row) in rows.Where(row => !quick || row.Cells.Exists(cell => cell.Passed == false)))
{
    Console.WriteLine($"| {name} | {string.Join(" | ", row.Select(cell => cell.Text))} |");
}

var failed = outcomes.Count(outcome => outcome.Passed == false);
Console.WriteLine($"{outcomes.Count(outcome => outcome.Passed == true)} passed, {failed} failed");
return failed == 0 ? 0 : 1;

// A cell fails if a procedure that erred exactly as often as it says would err this often less than once in 10,000 runs.
(string, bool?) Run(Trial trial, WorldKind kind, int stream)
{
    using var sharing = new Work(null, CancellationToken.None);
    var (replicates, random) = (
        FullReplicates / (quick ? 20 : 1) / (kind.Size == World.Large ? 2 * trial.Thinning : 1),
        Chance.Source(2026, stream)
    );
    var draws = Enumerable.Range(0, replicates).Select(i => trial.Run(new World(kind, random, i))).ToList();
    var (errors, allowed) = (draws.Count(draw => draw.Erred), draws.Average(draw => draw.Allowed));
    var passed = errors == 0 || 1 - Binomial.CDF(allowed, replicates, errors - 1) >= Rarest;
    var (promise, count) = (
        Math.Abs(allowed - 0.05) > 0.0005 ? $" of {100 * allowed:F1}" : "",
        kind.Size == World.Large && trial.Thinning > 1 ? $" ({replicates})" : ""
    );
    return ($"{100.0 * errors / replicates:F1}{promise}{count}{(passed ? "" : " FAILED")}", passed);
}
