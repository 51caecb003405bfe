using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>What the look of a field says about its row.</summary>
internal static class RowText
{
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

    /// <summary>A comment, a note of Export-Csv or Excel, or a Markdown fence.</summary>
    [MethodImpl(Jit.Inlined)]
    public static bool IsRemark(ReadOnlySpan<char> first) =>
        first switch
        {
            ['#'] or ['#', ' ', ..] or ['`', '`', '`', ..] => true,
            ['#', ..] => first.Begins("#TYPE "),
            [_, _, _, '='] or [_, _, _, '=', _] => first.Begins("sep="),
            _ => false,
        };

    /// <summary>The dashes under the header in PowerShell, SQL and Markdown tables.</summary>
    public static bool IsUnderline(string[] fields) =>
        string.Concat(fields) is var text && text.Trim('-', ':', ' ').Length == 0 && Array.Exists(fields, field => field.Contains("--"));

    [MethodImpl(Jit.Inlined)]
    public static bool IsTotal(ReadOnlySpan<char> first) =>
        first.Is("Total") || first.Is("Totals") || first.Is("Total:") || first.Is("Grand total");

    /// <summary>A number, a date or a duration in any culture, a Boolean or a mark for a missing value; so, not a name.</summary>
    public static bool IsValue(string field)
    {
        var digits = false;
        foreach (var character in field)
        {
            digits |= char.IsDigit(character);
            if (char.IsLetter(character) && !(digits && character is 'e' or 'E'))
            {
                return Array.Exists(ValueWords, word => field.AsSpan().Is(word));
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
}
