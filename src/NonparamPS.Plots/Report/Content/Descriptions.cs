using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>A line of the answer for a section that has no verdicts.</summary>
internal static class Descriptions
{
    /// <summary>More quantiles than these would make the line a table.</summary>
    private const int MostQuantiles = 3;

    public static Statement Of(Section section)
    {
        var results = section.Entries.Select(entry => entry.Result).ToList();
        var text = results switch
        {
            [QuantileInterval, ..] => Quantiles(results.Cast<QuantileInterval>()),
            [SampleSummary, ..] => Extent("median", [.. results.Cast<SampleSummary>()], summary => summary.Median),
            [PowerResult only] => $"With {Words.Count(only.SampleSize, "observation")}, a shift of {Words.Amount(only.Shift, only.Unit)} "
                + $"is found {Words.Percent(only.Power)} of the time.",
            _ => $"{Headings.Of(results[0])}, in {Words.Count(results.Count, "row")} below.",
        };
        return new(null, results[0].Column(), text);
    }

    private static string Quantiles(IEnumerable<QuantileInterval> intervals)
    {
        var quantiles = intervals.GroupBy(interval => interval.Quantile).Take(MostQuantiles);
        return string.Join(" ", quantiles.Select(alike => Quantile([.. alike])));
    }

    private static string Quantile(List<QuantileInterval> intervals)
    {
        var name = Words.QuantileName(intervals[0].Quantile);
        return intervals is [var only]
            ? $"The {name} is {Words.Amount(only.Estimate, only.Unit)} (interval: {Words.Range(only.Lower, only.Upper, only.Unit)})."
            : Extent(name, intervals, interval => interval.Estimate);
    }

    private static string Extent<T>(string measure, List<T> results, Func<T, double> value)
        where T : StatResult
    {
        string Figure(T result)
        {
            var amount = Words.Amount(value(result), result.Origin().Unit);
            return Names.Join(", ", result.GroupLabel(), result.WindowLabel()) is { } place ? $"{amount} ({place})" : amount;
        }

        var ascending = results.OrderBy(value).ToList();
        return ascending is [var only]
            ? $"The {measure} is {Figure(only)}."
            : $"The {measure} ranges from {Figure(ascending[0])} to {Figure(ascending[^1])}.";
    }
}
