namespace NonparamPS.Readers;

/// <summary>One way to read a file as a table: its delimiter and its header, which a plain list lacks.</summary>
internal sealed record TableLayout(char Delimiter, SampleRow? Header)
{
    private const int SampleLines = 100;
    private const int SampleLength = 1 << 20;

    /// <summary>The rarer a character is inside values, the earlier it stands, because the first wins a tie.</summary>
    private const string Delimiters = "\t;|,";

    /// <summary>How well the header answers to the wanted names.</summary>
    public int Score { get; init; }

    /// <summary>How many of the sampled rows are as wide as the header.</summary>
    public int Agreement { get; init; }

    /// <summary>Whether only the pattern of repeats marks the header as one.</summary>
    public bool IsGuess { get; init; }

    /// <summary>The first row above the header that looks like data.</summary>
    public SampleRow? DataAbove { get; init; }

    public static TableLayout Detect(TextSource source, FileRequest request)
    {
        var head = source.PeekLines(SampleLines, SampleLength).ToString();
        var given = request.Delimiter ?? Declared(head.AsSpan());
        TableLayout? best = null;
        foreach (var delimiter in given?.ToString() ?? Delimiters)
        {
            if (
                head.IndexOf(delimiter) >= 0
                && TableHeader.Find(SampleRow.Split(head, delimiter, source, request), delimiter, request.Columns) is { } table
                && table.Beats(best)
            )
            {
                best = table;
            }
        }

        if (best is not null && (given is not null || best.Score >= SampleRow.NameScore))
        {
            return best;
        }

        var only = given ?? CsvRows.NoDelimiter;
        var list = ListHeader.Find(SampleRow.Split(head, only, source, request), only, request.Columns);
        return best is null || list.Score > best.Score ? list : best;
    }

    public void WarnOfDoubts(FileReport report)
    {
        if (IsGuess && Header is not null)
        {
            report.Warn(
                FileWarningKind.GuessedHeader,
                $"Took '{Header.Fields[0]}' on {report.At(Header.Line)} for the header. Name it as the column to confirm that or, if it is a value, add a header line."
            );
        }

        if (DataAbove is not null)
        {
            report.Warn(
                FileWarningKind.RowsAboveHeader,
                $"Left out the rows above the header on {report.At(Header!.Line)}, though line {DataAbove.Line} looks like data. If it is, move the header to the top."
            );
        }
    }

    private static char? Declared(ReadOnlySpan<char> head) =>
        head.FirstLine().Unquoted() is [_, _, _, _, var delimiter, ..] line && line.Begins("sep=") ? delimiter : null;

    private bool Beats(TableLayout? other) =>
        other is null || (Score == other.Score || MaySplitANameOf(other) ? Agreement > other.Agreement : Score > other.Score);

    /// <summary>In <c>Step;Time, ms</c> a comma finds a column <c>ms</c>, which would hold only the decimals.</summary>
    private bool MaySplitANameOf(TableLayout other) => other.Delimiter is '\t' or ';' && other.Header?.Line == Header?.Line;
}
