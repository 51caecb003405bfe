using System.Globalization;
using System.Text.RegularExpressions;
using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Makes text from the data harmless, and knows how much room it takes in a terminal.</summary>
internal static class Characters
{
    private const int LongestText = 2000;

    /// <summary>Combines with the character before it, but makes that a column wider.</summary>
    private const char EmojiSelector = '\uFE0F';

    private static readonly Regex LoneSurrogate = new(@"[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]");
    private static readonly Regex NotAscii = new("[^ -~]");
    private static readonly Regex Character = new(@"[\uD800-\uDBFF].|\\u[0-9A-F]{4}|.");

    /// <summary>Of bounded length, valid in XML, and unable to steer a terminal.</summary>
    public static string Safe(string text)
    {
        var bounded =
            text.Length <= LongestText
                ? text
                : $"{text.Substring(0, (LongestText / 2) - 3)}...{text.Substring(text.Length - (LongestText / 2))}";
        return LoneSurrogate.Replace(Words.Visible(bounded), Escape);
    }

    public static string Ascii(string text) =>
        NotAscii.Replace(Safe(text).Replace('−', '-').Replace("²", "^2").Replace("…", "..."), Escape);

    /// <summary>The pieces of safe text that must not be cut: a character, a surrogate pair or an escape.</summary>
    public static IEnumerable<string> Split(string text) => Character.Matches(text).Cast<Match>().Select(match => match.Value);

    /// <summary>Where terminals disagree, as on emoji, the larger width.</summary>
    public static int Columns(string text) => text.Count(c => !IsCombining(c)) + text.Count(IsWide);

    private static bool IsCombining(char c) =>
        c != EmojiSelector
        && !IsWide(c)
        && CharUnicodeInfo.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark;

    /// <summary>Unicode's East Asian wide ranges, and the symbols that terminals draw as emoji.</summary>
    private static bool IsWide(char c) =>
        c
            is (>= '\u1100' and <= '\u115F')
                or (>= '\u231A' and <= '\u23F3')
                or (>= '\u25FD' and <= '\u27BF')
                or (>= '\u2B1B' and <= '\u2B55')
                or (>= '\u2E80' and <= '\uA4CF')
                or (>= '\uA960' and <= '\uA97F')
                or (>= '\uAC00' and <= '\uD7A3')
                or (>= '\uF900' and <= '\uFAFF')
                or (>= '\uFE10' and <= '\uFE19')
                or (>= '\uFE30' and <= '\uFE6F')
                or (>= '\uFF01' and <= '\uFF60')
                or (>= '\uFFE0' and <= '\uFFE6');

    private static string Escape(Match match) => FormattableString.Invariant($"\\u{(int)match.Value[0]:X4}");
}
