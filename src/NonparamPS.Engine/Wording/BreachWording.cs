namespace NonparamPS.Engine;

/// <summary>The line of a failed assertion, in the form that Pester's own take.</summary>
internal static class BreachWording
{
    private const string Because = "because ";

    /// <param name="reason">The user's own, with or without its first word.</param>
    public static string Line(Breach breach, string? reason)
    {
        var opening = breach.Group is null ? "Expected" : $"In group {Words.Quote(breach.Group)}, expected";
        return Words.Visible($"{opening} {breach.Expected}{Clause(reason)}, but {breach.Found}.");
    }

    private static string Clause(string? reason)
    {
        if (reason?.Trim().TrimEnd('.') is not { Length: > 0 } text)
        {
            return "";
        }

        return ", " + Because + (text.StartsWith(Because, StringComparison.OrdinalIgnoreCase) ? text.Substring(Because.Length) : text);
    }
}
