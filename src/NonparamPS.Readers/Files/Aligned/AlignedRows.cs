namespace NonparamPS.Readers;

/// <summary>Tells the headers, rows and other lines of a report apart. It may hold many tables, whose headers may repeat.</summary>
/// <param name="given">The header of a file that has none of its own.</param>
internal sealed class AlignedRows(TextSource source, FileRequest request, AlignedHeader? given)
{
    private readonly bool findsHeaders = given is null;
    private string? next = source.ReadShownLine();
    private bool isNextEnded = source.LineWasEnded;
    private bool followsGap = true;

    /// <summary>Which fields of the table's last row were values; null before its first.</summary>
    private bool[]? wereValues;

    public ReportClock Clock { get; } = new();

    public AlignedHeader? Header { get; private set; } = given;

    public string[] Fields { get; private set; } = [];

    public long Line { get; private set; } = source.NextLine - 2;

    public bool Read()
    {
        while (Take(out var isEnded) is { } line)
        {
            var words = Word.Split(line);
            if (words.Count > Limits.Columns)
            {
                throw source.Report.TooWide(Line);
            }

            if (words.Count == 0 || AlignedHeader.IsRule(line) || line.AsSpan().Begins("```"))
            {
                followsGap |= words.Count == 0;
            }
            else if (IsRow(line, words, isEnded))
            {
                followsGap = false;
                return true;
            }
        }

        return false;
    }

    private string? Take(out bool isEnded)
    {
        var line = next;
        isEnded = isNextEnded;
        if (line is not null)
        {
            Line++;
            next = source.ReadShownLine();
            isNextEnded = source.LineWasEnded;
        }

        return line;
    }

    private bool IsRow(string line, List<Word> words, bool isEnded)
    {
        var isSummary = words[0].Text is [.., ':'] && RowText.IsSurelySummary(words[0].Text.AsSpan());
        if (isSummary || RowText.IsFooter(line.AsSpan()))
        {
            source.Report.LeaveOut(Line, line.AsSpan());
            return false;
        }

        var fields = Header?.Split(line, words);
        if (findsHeaders && FindHeader(line, words, fields) is { } header)
        {
            if (Header is null || !header.Names.SequenceEqual(Header.Names))
            {
                Clock.StartAgain();
            }

            Header = header;
            wereValues = null;
            followsGap = false;
            return false;
        }

        if (fields is not null && (fields.SequenceEqual(Header!.Names) || (!isEnded && fields.Last() == "" && wereValues is [.., true])))
        {
            if (!fields.SequenceEqual(Header.Names))
            {
                source.Report.WarnOfUnfinished(Line);
            }

            return false;
        }

        if (fields is not null && words[0].Text is not ['#', ..] && Fits(fields, words))
        {
            Fields = fields;
            wereValues = Array.ConvertAll(fields, RowText.IsValue);
            return true;
        }

        // vmstat heads its names with a line of groups, such as ---swap--.
        if (!Clock.TryRead(line) && !line.Contains("---") && words[0].Text is not ['#', ..])
        {
            source.Report.LeaveOut(Line, line.AsSpan());
        }

        return false;
    }

    private AlignedHeader? FindHeader(string line, List<Word> words, string[]? asRow)
    {
        if (next is null || next.AsSpan().Trim().IsEmpty)
        {
            return null;
        }

        var hasValues = words.Skip(words[0].IsTimeOfDay ? 1 : 0).Any(word => word.IsValue);
        if ((wereValues is null || followsGap || !hasValues) && AlignedHeader.Underlined(line, next) is { } underlined)
        {
            return underlined;
        }

        var isInsideTable = asRow is not null && !followsGap;
        var couldHead = hasValues ? !isInsideTable && NamesValue(words) : !isInsideTable || NamesValue(words);
        return couldHead && words.Count > 1 && !line.Contains("---") ? AlignedHeader.Spaced(words, next, request) : null;
    }

    private bool NamesValue(List<Word> words) => request.DecidingNames.Any(name => words.Exists(word => name.Is(word.Text)));

    /// <summary>
    /// Under a row, a line with a word for each column is the next row, even if a value is bad. Any other line must have values
    /// where the last row had them.
    /// </summary>
    private bool Fits(string[] fields, List<Word> words)
    {
        if (wereValues is null || Array.IndexOf(wereValues, true) < 0 || (!followsGap && words.Count == fields.Length))
        {
            return true;
        }

        var balance = 0;
        for (var field = Header!.IsTimed ? 1 : 0; field < fields.Length; field++)
        {
            if (wereValues[field] && fields[field].Length > 0)
            {
                balance += RowText.IsValue(fields[field]) ? 1 : -1;
            }
        }

        return balance > 0 || (!followsGap && Header.IsUnderlined);
    }
}
