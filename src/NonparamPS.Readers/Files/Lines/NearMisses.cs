using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>
/// Counts the lines that a pattern misses though they look like those it matches, as <c>time&lt;1ms</c> looks like <c>time=2ms</c>.
/// Such a line has the word that leads up to the value, and at least half of the words of the two lines are in both.
/// </summary>
internal sealed class NearMisses
{
    private const int HitsStudied = 20;

    /// <summary>Judging a line takes longer than matching it, so only so many are judged, or kept until there is a hit.</summary>
    private const int MostJudged = 20_000;
    private const int LongestJudged = 1000;
    private const string AnyNumber = "0";
    private static readonly Regex Word = new(@"\p{L}+|\d+", RegexOptions.CultureInvariant);
    private readonly List<(string Anchor, HashSet<string> Words)> models = [];
    private readonly List<(string Text, long Line)> early = [];
    private (string Text, long Line) first;
    private int hits;
    private int judged;
    private int count;

    public void AddHit(string line, Group value)
    {
        if (hits == HitsStudied || line.Length > LongestJudged)
        {
            return;
        }

        hits++;
        var before = WordsOf(line.Substring(0, value.Index)).Where(word => word != AnyNumber);
        var after = WordsOf(line.Substring(value.Index + value.Length)).Where(word => word != AnyNumber);
        var words = new HashSet<string>(WordsOf(line));
        if (!models.Exists(model => model.Words.SetEquals(words)))
        {
            models.Add((before.LastOrDefault() ?? after.FirstOrDefault() ?? AnyNumber, words));
        }

        early.ForEach(miss => AddMiss(miss.Text, miss.Line));
        early.Clear();
    }

    public void AddMiss(string line, long number)
    {
        if (judged == MostJudged || line.Length is 0 or > LongestJudged)
        {
            return;
        }

        if (hits == 0)
        {
            if (early.Count < MostJudged)
            {
                early.Add((line, number));
            }
        }
        else if (HasAnchor(line) && IsAlike(line) && count++ == 0)
        {
            first = (line, number);
        }
    }

    public void Warn(FileReport report)
    {
        if (count > 0)
        {
            var lines = count == 1 ? "one line that looks" : $"{(judged == MostJudged ? "at least " : "")}{count} lines that look";
            report.WarnOnce(
                FileWarningKind.UnmatchedLines,
                $"The pattern does not match {lines} like those it does, first {report.At(first.Line)}: '{FileReport.Excerpt(first.Text.AsSpan(), longest: 100)}'. Widen it if they are observations."
            );
        }
    }

    private static IEnumerable<string> WordsOf(string text) =>
        Word.Matches(text).Cast<Match>().Select(word => char.IsDigit(word.Value[0]) ? AnyNumber : word.Value);

    private bool HasAnchor(string line) => models.Exists(model => model.Anchor == AnyNumber || line.Contains(model.Anchor));

    private bool IsAlike(string line)
    {
        judged++;
        var words = new HashSet<string>(WordsOf(line));
        return models.Exists(model =>
            words.Contains(model.Anchor) && model.Words.Count(words.Contains) is var shared && 3 * shared >= model.Words.Count + words.Count
        );
    }
}
