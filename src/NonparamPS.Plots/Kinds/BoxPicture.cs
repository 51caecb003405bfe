using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Tukey's box plots, one row for each sample.</summary>
internal static class BoxPicture
{
    public static Picture Of(Subject subject)
    {
        var all = subject.NamedSamples();
        var shown = all.Take(Caps.Rows).ToList();
        var origin = shown[0].Sample.Origin;
        var marks = subject
            .Results.Select(result => result.Evidence!.Mark)
            .OfType<(string Name, double Value)>()
            .Distinct()
            .Take(all.Count == 1 ? Caps.Quantiles : 0)
            .ToList();
        var x = Axis.Over(Names.Quantity(origin), [.. shown.Select(item => item.Sample)], marks.Select(mark => mark.Value));
        var y = Axis.OfRows([.. shown.Select(item => new Row(item.Name, Names.Size(item.Sample.N)))]);
        var boxes = shown.Select((item, row) => new Box(item.Sample, row, Math.Min(0.28, 0.1 * shown.Count))).ToList();
        var outliers = Thinning.Dots(boxes.SelectMany(box => box.Extremes).Concat(boxes.SelectMany(box => box.Outliers)), x, y);
        List<Layer> layers =
        [
            .. boxes.SelectMany(box => box.Body),
            .. outliers.Count > 0 ? [Layer.Dots(Pen.Palette[1], "outliers", outliers)] : Array.Empty<Layer>(),
            .. marks.Select(mark => Layer.Vertical(Pen.Theory, Names.Value(mark.Name, mark.Value, origin), mark.Value)),
            .. boxes.Select(box => box.Median),
        ];
        return new Picture("Box plot", x, y, layers).Noting(Caps.Note(Caps.Rows, all.Count, "samples"));
    }

    private sealed class Box
    {
        private readonly Tally sample;
        private readonly int row;
        private readonly double halfHeight;
        private readonly double lower;
        private readonly double upper;
        private readonly double lowerWhisker;
        private readonly double upperWhisker;

        public Box(Tally sample, int row, double halfHeight)
        {
            this.sample = sample;
            this.row = row;
            this.halfHeight = halfHeight;
            lower = sample.Quantile(0.25);
            upper = sample.Quantile(0.75);
            var reach = 1.5 * (upper - lower);
            lowerWhisker = Math.Min(lower, sample.AtRank(sample.CountBelow(lower - reach) + 1));
            upperWhisker = Math.Max(upper, sample.AtRank(sample.CountAtMost(upper + reach)));
        }

        public Layer[] Body =>
            [
                Layer.Horizontal(Pen.Level, "usual range", row, lowerWhisker, upperWhisker),
                Layer.Bar("middle half", lower, upper, row - halfHeight, row + halfHeight),
            ];

        public Layer Median => Layer.Vertical(Pen.Upright, "median", sample.Median, row - halfHeight, row + halfHeight);

        public IEnumerable<Point> Extremes => Outlying([sample.Minimum, sample.Maximum]);

        public IEnumerable<Point> Outliers => Outlying(sample.Values);

        private IEnumerable<Point> Outlying(double[] values) =>
            values.Where(value => value < lowerWhisker || value > upperWhisker).Select(value => new Point(value, row));
    }
}
