using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>Any text log: a line that the pattern matches is a record, and the named groups are its columns.</summary>
internal sealed class PatternReader : FieldReader
{
    private readonly TextSource source;
    private readonly LinePattern pattern;
    private readonly NearMisses misses = new();
    private readonly int[] groups;
    private Match match = Match.Empty;
    private bool nothingMatched;

    public PatternReader(TextSource source, FileRequest request, string text)
        : base(source, request)
    {
        this.source = source;
        Report.Format = "a text log with -Pattern";
        var regex = Parse(text);
        pattern = new LinePattern(regex, Report);
        string[] names = [.. regex.GetGroupNames().Where(name => !char.IsDigit(name[0]))];
        if (names.Length == 0)
        {
            throw new ReadException(
                ReadError.InvalidPattern,
                $@"The pattern '{text}' has no named group. Name the value, as in 'time=(?<ms>[\d.]+)'."
            );
        }

        groups = [.. names.Select(regex.GroupNumberFromName)];
        Columns.Bind(names);
        if (!Columns.MayHaveAllRequired)
        {
            Columns.RequireAllFound();
        }

        nothingMatched = !source.Peek(1).IsEmpty;
    }

    protected override bool ReadRow()
    {
        while (source.ReadLine(out var written))
        {
            Request.Cancellation.ThrowIfCancellationRequested();
            Line = source.NextLine - 1;
            var line = new string(written.Array!, written.Offset, written.Count);
            match = pattern.Match(line, Line);
            if (match.Success)
            {
                nothingMatched = false;
                misses.AddHit(line, match.Groups[groups[Request.Columns.Count > 0 ? Math.Max(0, Columns[0]) : 0]]);
                return true;
            }

            misses.AddMiss(line, Line);
        }

        return false;
    }

    protected override Cell Field(int position) =>
        match.Groups[groups[position]] is { Success: true } group ? Cell.Of(group.Value.AsSpan().Trim()) : Cell.Absent;

    protected override void Finish()
    {
        misses.Warn(Report);
        if (nothingMatched)
        {
            Report.WarnOnce(
                FileWarningKind.PatternNeverMatched,
                $"The pattern '{Request.Pattern}' matches no line of {Report.Path}. Check it against a line of the file."
            );
        }

        Columns.RequireAllFound();
    }

    private static Regex Parse(string pattern)
    {
        try
        {
            return new Regex(
                pattern,
                RegexOptions.IgnoreCase | RegexOptions.CultureInvariant,
                TimeSpan.FromMilliseconds(Limits.PatternMilliseconds)
            );
        }
        catch (ArgumentException error)
        {
            throw new ReadException(ReadError.InvalidPattern, $"-Pattern is not a regular expression. {error.Message}", error);
        }
    }
}
