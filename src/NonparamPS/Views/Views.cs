namespace NonparamPS.Commands;

/// <summary>Picks the view for a command's results, by giving them one more type name.</summary>
internal static class Views
{
    public static IReadOnlyList<TableView> Tables { get; } = [.. ViewSet.All.SelectMany(area => area.Tables)];

    /// <summary>The results, set to show as one block, or as one table that fits the screen.</summary>
    public static IEnumerable<object> Assign(IReadOnlyList<StatResult> results, int screenWidth)
    {
        if (results is [] or [TestResult])
        {
            var block = RowLayout.Usual with { BlockWidth = Math.Min(RowLayout.Usual.BlockWidth, screenWidth) };
            return results.Select(result => Named(result, BlockView.TypeName, block));
        }

        List<PSObject> rows = [.. results.Select(PSObject.AsPSObject)];
        var view = rows[0]
            .TypeNames.SelectMany(name => Tables.Where(table => table.TypeName == name))
            .FirstOrDefault(table => rows.All(row => row.TypeNames.Contains(table.TypeName)));
        if (view is null)
        {
            return results.Select(result => Named(result, result.GetType().FullName!));
        }

        var (form, layout) = TableFit.Choose(view, rows, screenWidth);
        return results.Select(result => Named(result, form.TypeName, layout));
    }

    /// <summary>For rows that can be many, and so are never held together.</summary>
    public static IEnumerable<object> Rows(IEnumerable<StatResult> rows, bool grouped)
    {
        foreach (var row in rows)
        {
            var form = (grouped ? "#Group" : "") + (row.Provenance?.Window is null ? "" : "#Window");
            yield return form.Length == 0 ? row : Named(row, row.GetType().FullName + form);
        }
    }

    private static PSObject Named(StatResult result, string typeName, RowLayout? layout = null)
    {
        var row = PSObject.AsPSObject(result);
        var ownName = result.GetType().FullName!;
        if (EscapedLabels.AreNeededFor(result))
        {
            row.TypeNames.Insert(0, EscapedLabels.TypeNameFor(ownName));
        }

        if (typeName != ownName)
        {
            row.TypeNames.Insert(0, typeName);
        }

        layout?.ApplyTo(row);
        return row;
    }
}
