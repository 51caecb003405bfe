namespace NonparamPS.Readers;

/// <summary>That a column names a field of a document, or something inside it.</summary>
/// <param name="Rest">The path within the field; empty for the field itself.</param>
internal readonly record struct JsonLink(int Column, string Rest, Fit Fit)
{
    /// <summary>A column may leave out the start of a path: beside <c>results.times</c>, <c>command</c> will do.</summary>
    public static JsonLink[] AllTo(string path, IReadOnlyList<ColumnName?> columns, int axis)
    {
        List<JsonLink> links = [];
        for (var column = 0; column < columns.Count; column++)
        {
            if (columns[column] is { } name && Find(path, name, column) is { } link && (column != axis || link.Fit > Fit.Shortened))
            {
                links.Add(link);
            }
        }

        return [.. links];
    }

    private static JsonLink? Find(string path, ColumnName name, int column)
    {
        if ((name.Is(path) || name.Fits(path) ? "" : name.After(path)) is { } rest)
        {
            return new JsonLink(column, rest, name.Text.StartsWith(path, StringComparison.Ordinal) ? Fit.Exact : Fit.OtherCase);
        }

        for (var dot = path.IndexOf('.'); dot >= 0; dot = path.IndexOf('.', dot + 1))
        {
            var end = path.Substring(dot + 1);
            if ((name.Is(end) ? "" : name.After(end)) is { } restOfEnd)
            {
                return new JsonLink(column, restOfEnd, Fit.Shortened);
            }
        }

        return null;
    }
}
