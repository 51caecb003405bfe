namespace NonparamPS.Readers;

/// <summary>Finds the header, if there is one, of a file with one value on each line.</summary>
internal static class ListHeader
{
    public static TableLayout Find(List<SampleRow> rows, char delimiter, IReadOnlyList<ColumnName?> wanted)
    {
        var above = rows.TakeWhile(row => row.IsRemark || !row.HasValue).ToList();
        if ((above.Count == 0 ? rows.Take(1) : above).FirstOrDefault(row => row.Score(wanted) > 0) is { } named)
        {
            return new TableLayout(delimiter, named) { Score = named.Score(wanted) };
        }

        var allText = above.Count == rows.Count;
        above.RemoveAll(row => row.IsRemark);
        return allText
            ? new TableLayout(delimiter, HeadsLabels(above) ? above[0] : null) { IsGuess = true }
            : new TableLayout(delimiter, StartOfLastParagraph(above));
    }

    /// <summary>A title stands apart. Text between the header and the first value is data, and text such as 12x is a bad value.</summary>
    private static SampleRow? StartOfLastParagraph(List<SampleRow> rows)
    {
        var start = rows.Count - 1;
        while (start > 0 && rows[start - 1].Line == rows[start].Line - 1)
        {
            start--;
        }

        return start < 0 || char.IsDigit(rows[start].Fields[0].TrimStart('-', '+', '.').FirstOrDefault()) ? null : rows[start];
    }

    /// <summary>Labels repeat, and their header does not.</summary>
    private static bool HeadsLabels(List<SampleRow> rows)
    {
        var labels = new HashSet<string>(rows.Skip(1).Select(row => row.Fields[0]), StringComparer.OrdinalIgnoreCase);
        return labels.Count > 1 && labels.Count < rows.Count - 1 && !labels.Contains(rows[0].Fields[0]);
    }
}
