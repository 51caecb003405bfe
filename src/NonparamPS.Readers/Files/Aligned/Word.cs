using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>A piece of a line between spaces, and where it stands.</summary>
internal readonly record struct Word(string Text, int Start, int End)
{
    private static readonly Regex Clock = new(@"^\d\d?[:.時时]\d\d[:.分]\d\d", RegexOptions.CultureInvariant);

    public bool IsValue => RowText.IsValue(Text) || IsTimeOfDay;

    public bool IsTimeOfDay =>
        Text is [_, _, _, _, _, _, _, ..] and ([_, ':', ..] or [_, _, not (>= '0' and <= '9'), ..]) && Clock.IsMatch(Text);

    /// <summary>Stops at one word more than <see cref="Limits.Columns"/>. A time keeps its AM or PM, and quoted text its spaces.</summary>
    public static List<Word> Split(string line)
    {
        List<Word> words = [];
        var at = 0;
        while (words.Count <= Limits.Columns && (at += line.AsSpan(at).CountLeading(" \t")) < line.Length)
        {
            var quoted = line[at] == '"' ? Math.Max(at, line.IndexOf('"', at + 1)) : at;
            var end = line.AsSpan(quoted).IndexOfAny(' ', '\t') is >= 0 and var space ? quoted + space : line.Length;
            var word = new Word(line.AsSpan(at, end - at).Unquoted().ToString(), at, end);
            if (word.Text is "AM" or "PM" && words is [.., { IsTimeOfDay: true } time])
            {
                words[words.Count - 1] = time.JoinedTo(word);
            }
            else
            {
                words.Add(word);
            }

            at = end;
        }

        return words;
    }

    /// <summary>Joins each word to the one before it, if only one space is between them and the test agrees.</summary>
    public static List<Word> Join(List<Word> words, Func<Word, Word, bool> belongTogether)
    {
        const int LongestPhrase = 1000;
        List<Word> joined = [];
        foreach (var word in words)
        {
            if (joined is [.., { Text.Length: < LongestPhrase } last] && word.Start == last.End + 1 && belongTogether(last, word))
            {
                joined[joined.Count - 1] = last.JoinedTo(word);
            }
            else
            {
                joined.Add(word);
            }
        }

        return joined;
    }

    /// <summary>The pieces between runs of two or more spaces.</summary>
    public static List<Word> Phrases(List<Word> words) => Join(words, (_, _) => true);

    /// <summary>A date with its time, and a number with its unit.</summary>
    public static List<Word> Quantities(List<Word> words) =>
        Join(words, (first, second) =>
            first.IsValue
            && (
                second.IsTimeOfDay
                    ? first.Text.IndexOfAny(['-', '/', '.']) > 0
                    : !second.IsValue && RowText.IsValue($"{first.Text} {second.Text}")
            )
        );

    public Word JoinedTo(Word next) => new($"{Text} {next.Text}", Start, next.End);
}
