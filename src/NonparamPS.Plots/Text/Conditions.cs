using System.Text.RegularExpressions;

namespace NonparamPS.Plots;

/// <summary>Words the commonest script block, a field against a constant, for readers who know no PowerShell.</summary>
internal static class Conditions
{
    private static readonly Regex Simple = new(
        @"^\$_\.(?:(?<field>[\w.]+)|'(?<field>[^']+)')\s+-(?<operator>eq|ne|gt|ge|lt|le)\s+(?<constant>-?[\w.]+|'[^']*')$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>"$_.Status -ge 500" becomes "Status >= 500". Any other text stays as it is.</summary>
    public static string Plain(string column)
    {
        if (Simple.Match(column) is not { Success: true } match)
        {
            return column;
        }

        var sign = match.Groups["operator"].Value.ToLowerInvariant() switch
        {
            "eq" => "=",
            "ne" => "!=",
            "gt" => ">",
            "ge" => ">=",
            "lt" => "<",
            _ => "<=",
        };
        return $"{match.Groups["field"].Value} {sign} {match.Groups["constant"].Value}";
    }
}
