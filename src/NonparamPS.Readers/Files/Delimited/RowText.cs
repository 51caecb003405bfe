using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>What the look of a field says about its row.</summary>
internal static class RowText
{
    private const int LongestSummary = 12;

    /// <summary>The bit that makes an ASCII letter small.</summary>
    private const int LowerCase = 0x20;
    private static readonly string[] ValueWords =
    [
        "-",
        "NA",
        "N/A",
        "#N/A",
        "NaN",
        "null",
        "Inf",
        "-Inf",
        "Infinity",
        "-Infinity",
        "∞",
        "-∞",
        "True",
        "False",
    ];

    private static readonly string[] SureSummaries =
    [
        "Total",
        "Totals",
        "Grand total",
        "Average",
        "Avg",
        "Mean",
        "Aggregated",
        "Overall",
        "Summary",
    ];

    /// <summary>These also name things that are measured, so they count only in the company of a sure one.</summary>
    private static readonly string[] OtherSummaries = ["Sum", "Count", "Median", "Min", "Max", "Minimum", "Maximum", "StdDev", "StDev"];

    /// <summary>What sqlcmd, SSMS, psql, mysql, SQL*Plus and typeperf print around their rows.</summary>
    private static readonly Regex Footer = new(
        @"^(\(\d+ (\p{L}+(\(\p{L}+\))? ?){1,3}\)$|\d+ rows? (in set|selected)|Completion time: |Changed database context |Time: [\d.,]+ ms|Exiting, please wait|The command completed )",
        RegexOptions.CultureInvariant
    );

    /// <summary>A comment, a note of Export-Csv or Excel, or a Markdown fence.</summary>
    [MethodImpl(Jit.Inlined)]
    public static bool IsRemark(ReadOnlySpan<char> first) =>
        first switch
        {
            ['#'] or ['#', ' ', ..] or ['`', '`', '`', ..] => true,
            ['#', ..] => first.Begins("#TYPE ") || IsDirective(first),
            [_, _, _, '='] or [_, _, _, '=', _] => first.Begins("sep="),
            _ => false,
        };

    /// <summary>The dashes under the header in PowerShell, SQL and Markdown tables.</summary>
    public static bool IsUnderline(string[] fields) =>
        string.Concat(fields) is var text
        && text.Trim('-', ':', ' ', '+').Length == 0
        && Array.Exists(fields, field => field.Contains("--"));

    /// <summary>Testing the initial first spares most rows the search.</summary>
    [MethodImpl(Jit.Inlined)]
    public static bool IsSummary(ReadOnlySpan<char> label) =>
        label is [var initial, _, _, ..] and { Length: <= LongestSummary }
        && (char)(initial | LowerCase) is 't' or 'g' or 'a' or 'm' or 'o' or 's' or 'c'
        && (IsSurelySummary(label) || IsAmong(label, OtherSummaries));

    /// <summary>The first field that holds text, or -1.</summary>
    public static int FirstLabel(string[] fields) => Array.FindIndex(fields, field => field.Length > 0 && !IsValue(field));

    public static bool IsSurelySummary(ReadOnlySpan<char> label) => IsAmong(label, SureSummaries);

    /// <summary>The first tests spare ordinary rows the regular expression.</summary>
    [MethodImpl(Jit.Inlined)]
    public static bool IsFooter(ReadOnlySpan<char> first) =>
        first
            is ['(', ..]
                or ['C', 'o' or 'h', 'm' or 'a', 'p' or 'n', ..]
                or ['T', _, _, _, ':' or 'c', ..]
                or ['E', 'x', 'i', ..]
                or [<= '9', ..]
        && first.IndexOf(' ') > 0
        && Footer.IsMatch(first.ToString());

    /// <summary>Several words, as in a banner or a footer.</summary>
    public static bool IsSentence(ReadOnlySpan<char> text) => text.IndexOf(' ') > 0 && !IsValue(text.ToString());

    /// <summary>A number, a date or a duration in any culture, a Boolean or a mark for a missing value; so, not a name.</summary>
    public static bool IsValue(string field)
    {
        var digits = false;
        foreach (var character in field)
        {
            digits |= char.IsDigit(character);
            if (char.IsLetter(character) && !(digits && character is 'e' or 'E'))
            {
                return digits ? HasUnitOrZone(field) : Array.Exists(ValueWords, word => field.AsSpan().Is(word));
            }
        }

        return digits || Array.IndexOf(ValueWords, field) >= 0;
    }

    /// <summary>The names in a header, without empty ones at the end or a comment mark at the start.</summary>
    public static string[] Names(string[] header, IReadOnlyList<ColumnName?> wanted)
    {
        string[] names = [.. header.Take(Array.FindLastIndex(header, name => name.Length > 0) + 1)];
        if (names is [['#', _, ..] first, ..] && !wanted.Any(column => column?.Is(first) == true))
        {
            names[0] = first.Substring(first.AsSpan().Begins(W3cReader.Directive) ? W3cReader.Directive.Length : 1).TrimStart();
        }

        return names;
    }

    private static bool HasUnitOrZone(string field) =>
        NumberText.Read(field.AsSpan()).HasValue || field is [_, _, _, _, '-', _, _, '-', _, _, 'T', _, _, ':', ..];

    /// <summary>Exchange puts these lines of a W3C log under the header of its CSV logs.</summary>
    private static bool IsDirective(ReadOnlySpan<char> first) =>
        first.Begins("#Software:")
        || first.Begins("#Version:")
        || first.Begins("#Log-type:")
        || first.Begins("#Date:")
        || first.Begins(W3cReader.Directive);

    [MethodImpl(Jit.Optimized)]
    private static bool IsAmong(ReadOnlySpan<char> label, string[] words)
    {
        label = label is [.., ':'] ? label.Slice(0, label.Length - 1) : label;
        foreach (var word in words)
        {
            if (label.Is(word))
            {
                return true;
            }
        }

        return false;
    }
}
