using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>The lines of one of the <see cref="KnownLines"/>.</summary>
internal sealed class KnownLineReader : KeyedReader
{
    /// <summary>The known lines are shorter, and a pattern could be slow on a line that is none of them.</summary>
    private const int LongestTried = 4000;
    private readonly KnownLine kind;
    private readonly LinePattern pattern;
    private readonly (string Name, int Group)[] groups;
    private readonly bool isPartFirst;
    private long upperBounds;

    public KnownLineReader(TextSource source, FileRequest request, KnownLine kind)
        : base(source, request, kind.Format)
    {
        this.kind = kind;
        pattern = new LinePattern(kind.Regex, Report);
        var own = kind.Regex.GetGroupNames().Except(["0", "key", "value", "below"]).Select(name => new[] { name.Replace("__", ":"), name });
        var aliases = kind.Aliases.Split([' '], StringSplitOptions.RemoveEmptyEntries).Select(alias => alias.Split('='));
        groups = [.. own.Concat(aliases).Select(names => (names[0], kind.Regex.GroupNumberFromName(names[1])))];
        isPartFirst =
            kind.WholeAndPart is not null
            && IsPartFirst(source.PeekLines(TableLayout.SampleLines, TableLayout.SampleLines * LongestTried).ToString());
    }

    /// <summary>The kind that accounts for most of these lines, the earlier in a tie; null if none matches any.</summary>
    public static KnownLine? Recognize(string head, CancellationToken cancellation)
    {
        var lines = head.Split('\n').Where(line => line.Length is > 0 and < LongestTried).ToList();
        KnownLine? best = null;
        var most = 0;
        foreach (var kind in KnownLines.All)
        {
            var marked = lines.FindAll(line => line.Contains(kind.Mark));
            var matched = marked.Count(line => IsMatch(kind, line.TrimEnd(' '), cancellation));
            var count =
                matched > 0 || (marked.Count > 0 && lines.TrueForAll(kind.IsExpected)) ? matched + marked.Count(kind.IsExpected) : 0;
            if (count > most)
            {
                best = kind;
                most = count;
            }
        }

        return best;
    }

    protected override bool ReadRow()
    {
        while (Source.ReadShownLine() is { } line)
        {
            Request.Cancellation.ThrowIfCancellationRequested();
            Line = Source.NextLine - 1;
            var match = pattern.Match(line, Line);
            var lastCount = FieldCount;
            if (match.Success)
            {
                Load(match, line);
            }

            // The patterns let the last fields be lacking, so a line that was cut off may still match. A lost ping is short anyway.
            if (!Source.LineWasEnded && !kind.IsExpected(line) && (!match.Success || (FieldCount > 1 && FieldCount < lastCount)))
            {
                Report.WarnOfUnfinished(Line);
            }
            else if (match.Success)
            {
                return true;
            }
            else if (line.AsSpan().Trim() is not ([] or ['#', ..] or ['`', '`', '`', ..]) && !kind.IsExpected(line))
            {
                Report.LeaveOut(Line, line.AsSpan());
            }
        }

        return false;
    }

    protected override void Finish()
    {
        if (upperBounds > 0)
        {
            Report.WarnOnce(
                FileWarningKind.UpperBounds,
                $"{Report.Path} gives {upperBounds} of its times only as a bound, such as <1ms. Each was counted as that bound, so smaller times cannot be told apart."
            );
        }

        base.Finish();
    }

    private static bool IsMatch(KnownLine kind, string line, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return kind.Regex.IsMatch(line);
        }
        catch (RegexMatchTimeoutException)
        {
            return false;
        }
    }

    /// <summary>A part of a time cannot take longer than the whole, which shows in what order a server writes the two.</summary>
    private bool IsPartFirst(string head) =>
        head.Split('\n')
            .Where(line => line.Length < LongestTried)
            .Sum(line => Math.Sign(WholeLessPart(pattern.Match(line, Source.NextLine)) ?? 0)) < 0;

    private double? WholeLessPart(Match match) =>
        kind.WholeAndPart is var (whole, part)
        && NumberText.Read(match.Groups[whole].Value.AsSpan()) is { HasValue: true } first
        && NumberText.Read(match.Groups[part].Value.AsSpan()) is { HasValue: true } second
            ? first.WithPoint - second.WithPoint
            : null;

    private int Swap(string name, int group)
    {
        var (whole, part) = kind.WholeAndPart!.Value;
        if (name != whole && name != part)
        {
            return group;
        }

        return kind.Regex.GroupNumberFromName(name == whole ? part : whole);
    }

    private void Load(Match match, string line)
    {
        BeginRecord();
        var isSwapped = isPartFirst && WholeLessPart(match) is not null;
        foreach (var (name, number) in groups)
        {
            if (match.Groups[isSwapped ? Swap(name, number) : number] is { Success: true } group)
            {
                var text = line.AsMemory(group.Index, group.Length);
                Set(name.AsSpan(), kind.Missing is { } missing && text.Span.Is(missing) ? default : text);
            }
        }

        var keys = match.Groups["key"].Captures;
        var values = match.Groups["value"].Captures;
        for (var pair = 0; pair < keys.Count; pair++)
        {
            Set(line.AsSpan(keys[pair].Index, keys[pair].Length), line.AsMemory(values[pair].Index, values[pair].Length));
        }

        upperBounds += match.Groups["below"].Success ? 1 : 0;
    }
}
