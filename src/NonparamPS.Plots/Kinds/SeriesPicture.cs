using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Values in input order, with the runs, trend or change that a test looked for.</summary>
internal static class SeriesPicture
{
    private const int MostDots = 600;
    private const int MostLinked = 150;
    private const int MostSlices = 200;

    public static Picture Of(Subject subject)
    {
        var series = subject.Evidence.Series!;
        var x = Axis.Over("Observation, in input order", [1, series.N]) with { IsWhole = true };
        return series.Categories is { } names ? OfCategories(series, names, x) : OfNumbers(subject, series, x);
    }

    private static Picture OfCategories(Series series, IReadOnlyList<string> names, Axis x)
    {
        var counts = series.ToTally();
        var shown = names.Count > Caps.Rows ? Caps.Rows - 1 : names.Count;
        List<Row> rows =
        [
            .. names.Take(shown).Select((name, i) => new Row(Names.Label(name), Names.Size(counts.CountAtMost(i) - counts.CountBelow(i)))),
        ];
        if (shown < names.Count)
        {
            rows.Add(new($"{Words.Count(names.Count - shown)} others", Names.Size(counts.N - counts.CountBelow(shown))));
        }

        var y = Axis.OfRows(rows);
        var points = Thinning.Dots(Points(series).Select(point => point with { Y = Math.Min(point.Y, shown) }), x, y);
        return new("Series of categories", x, y, [Layer.Dots(Pen.Data, "observations", points)]);
    }

    private static Picture OfNumbers(Subject subject, Series series, Axis x)
    {
        var mark = subject.Evidence.Mark;
        var y = Axis.Over(Names.Quantity(series.Origin), [series.ToTally()], mark is null ? [] : [mark.Value.Value]);
        Layer[] links = subject.First is RunsResult && series.N <= MostLinked ? [Layer.Line(Pen.Link, null, [.. Points(series)])] : [];
        Layer[] threshold = mark is var (name, level) ? [Layer.Horizontal(Pen.Level, Names.Value(name, level, series.Origin), level)] : [];
        Layer[] found = [.. threshold, .. Findings(subject.First, series, x, y)];
        return new(
            "Series",
            x,
            y,
            series.N > MostDots ? [.. Slices(series), .. found] : [.. links, .. found, .. Dots(series, mark?.Value)]
        );
    }

    private static IEnumerable<Point> Points(Series series) => series.Values.Select((value, i) => new Point(i + 1, value));

    private static IEnumerable<Layer> Dots(Series series, double? threshold) =>
        Points(series)
            .GroupBy(point =>
                threshold is null ? (Pen: 0, Label: "observations")
                : point.Y > threshold ? (Pen: 0, Label: "above")
                : point.Y < threshold ? (Pen: 1, Label: "below")
                : (Pen: 2, Label: "on the threshold")
            )
            .OrderBy(side => side.Key.Pen)
            .Select(side => Layer.Dots(Pen.Palette[side.Key.Pen], side.Key.Label, [.. side]));

    /// <summary>A long series as the range and median of each slice, which keeps every spike.</summary>
    private static Layer[] Slices(Series series)
    {
        var size = ((series.N - 1) / MostSlices) + 1;
        var slices = Enumerable
            .Range(0, ((series.N - 1) / size) + 1)
            .Select(i => Slice(series, i * size, Math.Min(size, series.N - (i * size))))
            .Select((slice, i) => (Middle: (i * size) + ((slice.N + 1) / 2.0), slice.Minimum, slice.Median, slice.Maximum))
            .ToList();
        return
        [
            Layer.Band(
                $"range of each {Words.Count(size)} observations",
                slices.Select(slice => new Point(slice.Middle, slice.Minimum)),
                slices.Select(slice => new Point(slice.Middle, slice.Maximum))
            ),
            Layer.Line(Pen.Data, "their median", [.. slices.Select(slice => new Point(slice.Middle, slice.Median))]),
        ];
    }

    private static Tally Slice(Series series, int start, int count)
    {
        Work.Checkpoint();
        var values = new double[count];
        Array.Copy(series.Values, start, values, 0, count);
        return Tally.Of(values);
    }

    private static Layer[] Findings(StatResult result, Series series, Axis x, Axis y)
    {
        Layer Median(string name, double value, int first, int last) =>
            Layer.Horizontal(Pen.Highlight, Names.Value(name, value, series.Origin), value, first, last);
        var half = series.N / 2;
        return result switch
        {
            ChangePointResult change =>
            [
                Median("median before", change.MedianBefore, 1, (int)change.Index),
                Median("median after", change.MedianAfter, (int)change.Index + 1, series.N),
                Layer.Vertical(
                    Pen.Upright,
                    $"likeliest change: after {Words.Count(change.Index)}{(change.Label is null ? "" : $" ({Names.Label(change.Label)})")}",
                    change.Index + 0.5
                ),
            ],
            TrendResult { Estimate: { } slope } => [Trend(series, slope, x, y)],
            TrendResult =>
            [
                Median("median of the first half", Slice(series, 0, half).Median, 1, half),
                Median("median of the second half", Slice(series, series.N - half, half).Median, series.N - half + 1, series.N),
            ],
            _ => [],
        };
    }

    /// <summary>The line with Sen's slope through the median at the middle of the series.</summary>
    private static Layer Trend(Series series, double slope, Axis x, Axis y)
    {
        var (median, middle) = (series.ToTally().Median, (series.N + 1) / 2.0);
        var line = x.Sweep().Select(place => new Point(place, median + (slope * (place - middle)))).Where(point => y.Shows(point.Y));
        return Layer.Line(Pen.Highlight, $"{Names.Value("trend", slope, series.Origin)} per observation", [.. line]);
    }
}
