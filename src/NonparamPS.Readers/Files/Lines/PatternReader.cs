using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>Any text log: a line that the pattern matches is a record, and the named groups are its columns.</summary>
internal sealed class PatternReader : RecordReader
{
    private const int LinesWorthCompiling = 20_000;
    private readonly ColumnMap columns;
    private readonly CancellationToken cancellation;
    private readonly int[] groups;
    private Regex regex;
    private Match match = Match.Empty;
    private bool nothingMatched;

    public PatternReader(TextSource source, FileRequest request, string pattern)
        : base(source)
    {
        cancellation = request.Cancellation;
        regex = Parse(pattern, RegexOptions.None);
        string[] names = [.. regex.GetGroupNames().Where(name => !char.IsDigit(name[0]))];
        if (names.Length == 0)
        {
            throw new ReadException(
                ReadError.InvalidPattern,
                $@"The pattern '{pattern}' has no named group. Name the value, as in 'time=(?<ms>[\d.]+)'."
            );
        }

        groups = [.. names.Select(regex.GroupNumberFromName)];
        columns = new ColumnMap(request, Report);
        columns.Bind(names);
        columns.RequireAllFound();
        nothingMatched = !source.Peek(1).IsEmpty;
    }

    public override Cell this[int column] =>
        columns[column] is >= 0 and var field && Field(field) is { } text ? Cell.Of(text.AsSpan()) : Cell.Absent;

    public override bool Read()
    {
        while (Source.ReadLine(out var line))
        {
            cancellation.ThrowIfCancellationRequested();
            Line = Source.NextLine - 1;
            regex = Line == LinesWorthCompiling ? Parse(regex.ToString(), RegexOptions.Compiled) : regex;
            match = Search(new string(line.Array!, line.Offset, line.Count));
            if (match.Success)
            {
                nothingMatched = false;
                return true;
            }
        }

        if (nothingMatched)
        {
            nothingMatched = false;
            Report.Warn(
                FileWarningKind.PatternNeverMatched,
                $"The pattern '{regex}' matches no line of {Report.Path}. Check it against a line of the file."
            );
        }

        return false;
    }

    public override object? Whole() => columns.Pair(Field);

    private static Regex Parse(string pattern, RegexOptions options)
    {
        try
        {
            return new Regex(
                pattern,
                options | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant,
                TimeSpan.FromMilliseconds(Limits.PatternMilliseconds)
            );
        }
        catch (ArgumentException error)
        {
            throw new ReadException(ReadError.InvalidPattern, $"-Pattern is not a regular expression. {error.Message}", error);
        }
    }

    private string? Field(int position) => match.Groups[groups[position]] is { Success: true } group ? group.Value.Trim() : null;

    private Match Search(string line)
    {
        try
        {
            return regex.Match(line);
        }
        catch (RegexMatchTimeoutException error)
        {
            throw Report.Error(
                ReadError.LimitExceeded,
                Line,
                $"the pattern took more than the limit of {Limits.PatternMilliseconds} ms on it. Anchor the pattern, and avoid nested repeats such as (a+)+.",
                error
            );
        }
    }
}
