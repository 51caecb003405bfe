namespace NonparamPS.Readers;

/// <summary>The header of one table of aligned columns, which knows how to split the lines under it.</summary>
internal sealed class AlignedHeader
{
    public const string TimeColumn = "Time";
    private readonly List<Word> headings;

    private AlignedHeader(List<Word> headings, string[] names, bool isUnderlined)
    {
        this.headings = headings;
        IsUnderlined = isUnderlined;
        Names = names;
    }

    public string[] Names { get; }

    public bool IsUnderlined { get; }

    /// <summary>Whether each line begins with a time of day, as sar's do.</summary>
    public bool IsTimed { get; private init; }

    /// <summary>Names without a line of their own, for columns that need not line up.</summary>
    public static AlignedHeader Of(string[] names) => new([], names, isUnderlined: false);

    public static bool IsRule(string line) => line.AsSpan().CountLeading("-= \t") == line.Length && line.AsSpan().Trim().Length > 1;

    /// <summary>Null unless the next line has dashes under each name.</summary>
    public static AlignedHeader? Underlined(string line, string next)
    {
        if (
            !IsRule(next)
            || Word.Split(next) is not { Count: > 1 } dashes
            || dashes.TrueForAll(dash => dash.Text.Length == 1 && line.Any(char.IsDigit))
        )
        {
            return null;
        }

        var header = new AlignedHeader(dashes, new string[dashes.Count], isUnderlined: true);
        return header.Split(line, Word.Split(line)) is { } names ? new AlignedHeader(dashes, names, isUnderlined: true) : null;
    }

    /// <summary>Null unless the words can be the names of the values on the next line.</summary>
    public static AlignedHeader? Spaced(List<Word> words, string next, FileRequest request)
    {
        var row = Word.Split(next);
        if (words is [{ Text: "#" or "#Time" }, _, ..] || (words is [{ Text: [.., ':'] }, ..] && words.Count == row.Count + 1))
        {
            words = words[0].Text == "#Time" ? [words[0] with { Text = TimeColumn }, .. words.Skip(1)] : words.GetRange(1, words.Count - 1);
        }
        else if (row is [{ Text: [.., ':'] } label, ..] && row.Count == words.Count + 1)
        {
            words = [label with { Text = "Name" }, .. words];
        }

        var phrases = Word.Phrases(words);
        var quantities = Word.Quantities(row).Count;
        var fitsWords = words.Count == row.Count || words.Count == quantities;
        var fitsPhrases = phrases.Count > 1 && (phrases.Count == quantities || phrases.Count == Word.Phrases(row).Count);
        var namesPhrase = phrases.Exists(phrase => phrase.Text.IndexOf(' ') > 0 && request.DecidingNames.Any(name => name.Is(phrase.Text)));
        if (fitsPhrases && (namesPhrase || !fitsWords))
        {
            words = phrases;
        }
        else if (
            !fitsWords
            && words is [.., var before, { Text: [>= 'a' and <= 'z', ..] } last]
            && last.Start == before.End + 1
            && words.Count > row.Count
        )
        {
            words = [.. words.Take(words.Count - 2), before.JoinedTo(last)];
        }

        var isTimed = words[0].IsTimeOfDay;
        string[] names = [.. words.Select((word, column) => isTimed && column == 0 ? TimeColumn : word.Text.TrimEnd(':'))];
        var header = new AlignedHeader(words, names, isUnderlined: false) { IsTimed = isTimed };
        return names.Length > 1 && header.Split(next, row) is { } fields && fields.Skip(isTimed ? 1 : 0).Any(RowText.IsValue)
            ? header
            : null;
    }

    /// <summary>Null if the line is no row of this table.</summary>
    public string[]? Split(string line, List<Word> words)
    {
        if (IsTimed && !words[0].IsTimeOfDay)
        {
            return null;
        }

        // ps, top and pidstat end with a command line, and let a long number push the rest of the row aside.
        if (!IsUnderlined && words.Count > Names.Length && Names is [.., "COMMAND" or "Command" or "CMD"])
        {
            return [.. words.Take(Names.Length - 1).Select(word => word.Text), line.Substring(words[Names.Length - 1].Start)];
        }

        // Tabs, and characters that are two cells wide, move the text away from its place.
        var isInPlace = headings.Count > 0 && line.All(character => character is not '\t' and < '\u1100');
        var inPlace = isInPlace && IsUnderlined ? Gutters.Cut(line, headings) : null;
        if ((inPlace ?? ByCount(words) ?? ByCount(Word.Quantities(words)) ?? ByCount(Word.Phrases(words))) is { } fields)
        {
            return fields;
        }

        inPlace = headings.Count > 0 ? Gutters.Cut(line, headings) : null;
        return IsUnderlined || (inPlace is not null && !Array.Exists(inPlace, HoldsSeveralNumbers)) ? inPlace : null;
    }

    private static bool HoldsSeveralNumbers(string field) =>
        Word.Quantities(Word.Split(field)) is [_, _, ..] words && words.TrueForAll(word => word.IsValue);

    private string[]? ByCount(List<Word> words) => words.Count == Names.Length ? [.. words.Select(word => word.Text)] : null;
}
