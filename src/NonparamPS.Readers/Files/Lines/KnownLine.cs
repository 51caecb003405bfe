using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>The lines that one tool writes.</summary>
/// <param name="Pattern">
/// Its groups are the columns; two underscores in a name stand for a colon. The repeated groups <c>key</c> and <c>value</c> give
/// further columns, and <c>below</c> marks a value that is only an upper bound. White space in it is ignored.
/// </param>
internal sealed record KnownLine(string Format, string Pattern)
{
    private const RegexOptions Options =
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant;
    private Regex? regex;
    private Regex? expected;

    /// <summary>Text that every such line has, which spares other files the regular expression.</summary>
    public string Mark { get; init; } = "";

    /// <summary>The tool's other lines, which are left out without a word.</summary>
    public string OtherLines { get; init; } = "(?!)";

    /// <summary>What the tool writes for a time that it could not measure.</summary>
    public string? Missing { get; init; }

    /// <summary>Second names, as <c>alias=group</c> separated by spaces.</summary>
    public string Aliases { get; init; } = "";

    /// <summary>The groups of a time and of a part of it, which a server may write in either order.</summary>
    public (string Whole, string Part)? WholeAndPart { get; init; }

    public Regex Regex => regex ??= new Regex(Pattern, Options, TimeSpan.FromMilliseconds(Limits.PatternMilliseconds));

    public bool IsExpected(string line) => (expected ??= new Regex(OtherLines, Options)).IsMatch(line);
}
