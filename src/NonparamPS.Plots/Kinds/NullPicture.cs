using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>What chance alone makes of a statistic, with the value observed or the critical values.</summary>
internal static class NullPicture
{
    private const int MostDraws = 10_000;
    private const int FewestDraws = 100;
    private const double BudgetNanoseconds = 4e8;

    /// <summary>Values this much rarer than the likeliest would have no visible bar.</summary>
    private const double Invisible = 1e-6;

    public static Picture Of(Subject subject) =>
        subject.Evidence.Tabulate is { } tabulate
            ? Tabulated(tabulate(), subject.First as CriticalValue)
            : Simulated(subject.Evidence.Null!);

    private static Picture Tabulated(NullTable table, CriticalValue? critical)
    {
        var least = Invisible * table.Probabilities.Max();
        var first = Array.FindIndex(table.Probabilities, probability => probability >= least);
        var count = Array.FindLastIndex(table.Probabilities, probability => probability >= least) + 1 - first;
        var histogram = Histogram.Of([.. table.Statistics.Skip(first).Take(count)], [.. table.Probabilities.Skip(first).Take(count)]);
        (string, double Value)[] bounds = critical is null
            ? []
            : [("reject at or below", critical.Lower), ("reject at or above", critical.Upper)];
        var picture = Draw("Statistic", histogram, "exact", table.Limit, [.. bounds.Where(bound => Decimals.IsFinite(bound.Value))]);
        return picture.Noting(count < table.Statistics.Length ? "The far tails, too rare to see, are left out." : null) with
        {
            Title = $"{picture.Title}: {table.Name}",
        };
    }

    private static Picture Simulated(NullModel model)
    {
        var simulation = model.Simulate();
        var count = simulation is null ? 0 : (int)Math.Min(MostDraws, BudgetNanoseconds / simulation.Cost);
        var histogram =
            count >= FewestDraws ? Draws(simulation!, count)
            : model.Limit is { } limit ? Histogram.Across(limit)
            : throw new AnalysisException(AnalysisError.TooManyObservations, "Its sample is too large to simulate for a picture.");
        var observed = simulation?.Observed ?? (model as NormalLimitModel)?.Observed ?? (model as ChiSquareLimitModel)?.Observed;
        (string, double)[] marks =
            observed is not var (low, high) ? []
            : low == high ? [("observed", low)]
            : [("observed, at least", low), ("observed, at most", high)];
        return Draw(model.Statistic, histogram, $"{Words.Count(count)} simulations", model.Limit, marks)
            .Noting(count < FewestDraws ? "Not simulated; only the approximation is shown." : null);
    }

    private static Histogram Draws(Simulation simulation, int count)
    {
        double[] draws = [.. simulation.Run(new() { SimulationCount = count }).Where(Decimals.IsFinite).DefaultIfEmpty()];
        return Histogram.Of(draws, Array.ConvertAll(draws, _ => 1.0 / count));
    }

    private static Picture Draw(
        string statistic,
        Histogram histogram,
        string source,
        ContinuousLaw? limit,
        (string Name, double Value)[] marks
    )
    {
        var reach = 2 * (histogram.End - histogram.Start);
        var near = marks.Select(mark => mark.Value).Where(value => value > histogram.Start - reach && value < histogram.End + reach);
        var x = Axis.Over(statistic, [histogram.Start, histogram.End, .. near]) with
        {
            IsWhole = histogram is { IsPerValue: true, Width: >= 1 },
        };
        List<Layer> layers = [.. histogram.Bars(source)];
        if (limit is not null)
        {
            layers.Add(Layer.Line(Pen.Theory, $"{(limit is NormalLaw ? "normal" : "chi-square")} approximation", histogram.Curve(limit)));
        }

        var y = Axis.FromZero(
            histogram.IsPerValue ? "Probability" : $"Probability per {Words.Number(histogram.Width, 3)}",
            layers.SelectMany(layer => layer.Points).Max(point => point.Y)
        );
        layers.AddRange(
            marks.Select(mark =>
                Layer.Vertical(
                    Pen.Highlight,
                    $"{mark.Name}: {Words.Number(mark.Value)}{(x.Shows(mark.Value) ? "" : " (off the scale)")}",
                    mark.Value
                )
            )
        );
        return new("Null distribution", x, y, layers);
    }
}
