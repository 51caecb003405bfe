using System.Reflection;
using System.Text.RegularExpressions;
using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>A property of a result as a column for reading.</summary>
internal sealed class ResultColumn(PropertyInfo property)
{
    private static readonly string[] Leading = ["Test", "Group", "Sample", "Reference", "Verdict", "Significant"];
    private static readonly string[] ShownOtherwise =
    [
        nameof(TestResult.Conclusion),
        nameof(TestResult.Warning),
        nameof(TestResult.Log10PValue),
    ];
    private static readonly string[] Technical =
    [
        nameof(TestResult.ZScore),
        nameof(MannWhitneyResult.RankSum),
        nameof(KruskalWallisResult.SumOfSquares),
    ];
    private static readonly string[] Settings =
    [
        "Test",
        "Method",
        "Alternative",
        "Alpha",
        "Unit",
        "Skipped",
        "Margin",
        "Confidence",
        "Distribution",
        "Parameter",
        "Estimated",
    ];
    private static readonly Regex WordStart = new("(?<=[a-z])(?=[A-Z])");

    public string Heading => WordStart.Replace(property.Name, " ").Replace("PValue", "p\u2011value");

    /// <summary>Whether it describes the analysis more than the outcome, and so is said once if all rows agree.</summary>
    public bool IsSetting => Settings.Contains(property.Name);

    public bool IsText => property.PropertyType == typeof(string);

    public static IEnumerable<ResultColumn> Of(Type type) =>
        type.GetProperties()
            .Where(property => !ShownOtherwise.Contains(property.Name) && !Technical.Contains(property.Name))
            .OrderBy(property => Array.IndexOf(Leading, property.Name) is >= 0 and var place ? place : Leading.Length)
            .ThenBy(property => property.DeclaringType == type)
            .ThenBy(property => property.MetadataToken)
            .Select(property => new ResultColumn(property));

    public string? Read(StatResult result) =>
        property.GetValue(result) switch
        {
            double when result is TestResult test && property.Name == nameof(TestResult.PValue) => (test.IsFloor ? "≤ " : "")
                + Words.Probability(test.Log10PValue),
            double adjusted when property.Name == nameof(TestResult.AdjustedPValue) => Words.Probability(Math.Log10(adjusted)),
            double share when property.Name == nameof(TestResult.Confidence) => Words.Percent(share),
            double number => Words.Number(number),
            long count => Words.Count(count),
            int count => Words.Count(count),
            bool flag => flag ? "yes" : "no",
            var other => other?.ToString(),
        };
}
