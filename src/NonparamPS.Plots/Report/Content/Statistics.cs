using System.Globalization;
using System.Reflection;
using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>The properties of a result, as text for reading.</summary>
internal static class Statistics
{
    private static readonly string[] ShownOtherwise = ["Group", "Window", "Conclusion", "Warning", "Log10PValue"];
    private static readonly string[] NotOfRates = ["Median", "ReferenceMedian", "RankSum", "Superiority"];

    /// <summary>Every property that applies, those that all tests have first. None for a row whose table shows it whole.</summary>
    public static IEnumerable<(string Heading, string Value)> Of(StatResult result)
    {
        if (result is EcdfPoint or RankedValue or NullPoint)
        {
            yield break;
        }

        var isRate = result is ComparisonResult { Figure: Figure.Rate };
        var type = result.GetType();
        var properties = type.GetProperties()
            .Where(property => !ShownOtherwise.Contains(property.Name) && !(isRate && NotOfRates.Contains(property.Name)));
        foreach (var property in properties.OrderBy(property => property.DeclaringType == type).ThenBy(property => property.MetadataToken))
        {
            if (Read(result, property) is { } value)
            {
                yield return (Headings.OfProperty(property.Name), value);
            }
        }
    }

    public static IEnumerable<PropertyInfo> Properties(Type type, string[] names) => names.Select(type.GetProperty).OfType<PropertyInfo>();

    public static string? Read(StatResult result, PropertyInfo property) =>
        (property.Name, property.GetValue(result)) switch
        {
            (_, null) => null,
            ("Test", var name) => Headings.OfTest(name.ToString()!),
            ("PValue", _) when result is TestResult test => (test.IsFloor ? "≤ " : "") + Words.Probability(test.Log10PValue),
            ("AdjustedPValue", double adjusted) => Words.Probability(Math.Log10(adjusted)),
            ("Confidence" or "Power" or "Rate" or "ReferenceRate" or "Superiority", double share) => Words.Percent(share),
            (_, double number) => Words.Number(number),
            (_, long count) => Words.Count(count),
            (_, int count) => Words.Count(count),
            (_, bool flag) => flag ? "yes" : "no",
            (_, TimeSpan period) => period.ToString("c", CultureInfo.InvariantCulture),
            (_, DateTime time) => Dates.Moment(time),
            (_, var other) => other.ToString(),
        };
}
