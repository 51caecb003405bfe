namespace NonparamPS.Readers;

/// <summary>Cuts a line where its columns stand. Text may reach out from under its heading, to the right or to the left.</summary>
internal static class Gutters
{
    /// <summary>Null if a word runs right across the room between two headings.</summary>
    public static string[]? Cut(string line, List<Word> headings)
    {
        var fields = new string[headings.Count];
        var start = 0;
        for (var column = 0; column < fields.Length; column++)
        {
            var end = column + 1 < fields.Length ? Between(line, headings[column].End, headings[column + 1].Start) : line.Length;
            if (end < 0)
            {
                return null;
            }

            end = Math.Min(end, line.Length);
            fields[column] = line.AsSpan(start, end - start).Trim().ToString();
            start = end;
        }

        return fields;
    }

    /// <summary>A space just before the next heading if text starts there, else one in the widest run of spaces, the last in a tie.</summary>
    private static int Between(string line, int from, int next)
    {
        var best = -1;
        var widest = 0;
        for (var at = from; at < next; at++)
        {
            if (at >= line.Length)
            {
                return at;
            }

            if (line[at] == ' ' && (at == from || line[at - 1] != ' '))
            {
                var width = SpacesBefore(line, at) + line.AsSpan(at).CountLeading(" ");
                var startsNext = at + line.AsSpan(at).CountLeading(" ") == next && !(width == 1 && IsLoneNumberBefore(line, from, at));
                if (width >= widest || startsNext)
                {
                    best = at;
                    widest = width;
                }
            }
        }

        return best;
    }

    private static int SpacesBefore(string line, int at) => at - line.AsSpan(0, at).TrimEnd(' ').Length;

    /// <summary>In a column flush right, the 12 of "12 ms" may end just where the heading begins.</summary>
    private static bool IsLoneNumberBefore(string line, int from, int end)
    {
        var start = line.LastIndexOf(' ', end - 1) + 1;
        return start > from && char.IsDigit(line[end - 1]) && SpacesBefore(line, start) > 1;
    }
}
