using NonparamPS.Engine;
using static NonparamPS.Plots.BarPicture;

namespace NonparamPS.Plots;

/// <summary>A table of labels against samples: each label's share of each sample, beside its share of them all.</summary>
internal static class SharePicture
{
    /// <summary>A label with more than this share, such as status 200, would leave the others too short to see.</summary>
    private const double Dominant = 0.8;

    public static Picture Of(Subject subject)
    {
        var table = subject.Evidence.Table!;
        var labels = table[0].Names;
        var sizes = table.Select(level => (double)level.N).ToList();
        var total = sizes.Sum();
        var overall = labels.Select((_, label) => table.Sum(level => (double)level.Counts[label]) / total).ToList();
        var dominant = labels.Count > 1 ? overall.FindIndex(share => share > Dominant) : -1;
        var cells = Enumerable
            .Range(0, labels.Count)
            .Where(label => label != dominant)
            .SelectMany(label => table.Select((level, i) => new Cell(label, i, level.Counts[label], sizes[i], overall[label])))
            .ToList();
        var shown = cells.OrderByDescending(cell => cell.Departure).Take(Caps.Rows).OrderBy(cell => (cell.Label, cell.Level)).ToList();

        var layers = new List<Layer>();
        var rows = new List<Row>();
        foreach (var cell in shown)
        {
            var row = rows.Count;
            rows.Add(new($"{Names.Label(labels[cell.Label])} in {Names.Of(table[cell.Level].Origin, null)}", cell.Detail));
            layers.Add(Layer.Bar("observed", 0, 100 * cell.Share, row - BarReach, row + BarReach));
            layers.Add(Layer.Vertical(Pen.Highlight, "if independent", 100 * cell.Expected, row - MarkReach, row + MarkReach));
        }

        var x = Axis.FromZero("Percent of the sample", 100 * shown.Max(cell => Math.Max(cell.Share, cell.Expected)));
        var leftOut = $"Only the {Caps.Rows} of {Words.Count(cells.Count)} shares that depart most from independence are shown.";
        return new Picture("Share of each label", x, Axis.OfRows(rows), layers)
            .Noting(dominant >= 0 ? $"The rest of each sample is {Words.Quote(Names.Label(labels[dominant]))}." : null)
            .Noting(shown.Count < cells.Count ? leftOut : null);
    }

    private sealed record Cell(int Label, int Level, long Count, double Size, double Expected)
    {
        public double Share => Count / Size;

        public string Detail => $"{Words.Count(Count)} of {Words.Count((long)Size)}";

        /// <summary>The size of Pearson's residual.</summary>
        public double Departure => Math.Abs(Count - (Expected * Size)) / Math.Sqrt(Expected * Size);
    }
}
