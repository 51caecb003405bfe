using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>What axes and legends call things.</summary>
internal static class Names
{
    private const int LongestLabel = 60;

    /// <summary>A label from the data, short enough to leave room for the words around it.</summary>
    public static string Label(string text) => text.Length == 0 ? "(blank)" : Typesetter.Unicode.Cut(text, LongestLabel);

    public static string Of(Origin origin, string? role, bool withGroup = false)
    {
        string[] parts = [.. new[] { withGroup ? origin.Group : null, origin.Level ?? role }.OfType<string>().Select(Label)];
        return parts.Length == 0 ? "sample" : string.Join(" / ", parts);
    }

    public static string Quantity(Origin origin)
    {
        var name = origin.Column is null
            ? (origin.Paired ? "Difference" : "Value")
            : (origin.Paired ? "Difference in " : "") + Label(origin.Column);
        return origin.Unit is null ? name : $"{name} ({Label(origin.Unit)})";
    }

    public static string Law(StatResult result) =>
        result switch
        {
            FitResult { Distribution: { } family } fit => $"{family} ({fit.Parameter})",
            ChiSquareResult { Distribution: { } family } fit => $"{family} ({fit.Parameter})",
            _ => "given distribution",
        };

    public static string Value(string name, double value, Origin origin) => $"{name}: {Words.Amount(value, origin.Unit)}";

    public static string Size(long n) => $"n = {Words.Count(n)}";
}
