namespace NonparamPS.Commands;

/// <summary>Fits a table to the screen: first by shortening its labels, and then by dropping columns.</summary>
internal static class TableFit
{
    /// <summary>Labels are shortened this far before a column is dropped: most names can still be told apart.</summary>
    private const int ReadableLabelWidth = 16;

    /// <summary>Labels are never shorter, even if the table then overflows.</summary>
    private const int LeastLabelWidth = 10;

    /// <summary>The widths are judged by the first rows, so that a long table costs no more than a short one.</summary>
    private const int RowsMeasured = 500;

    public static (TableForm Form, RowLayout Layout) Choose(TableView view, IReadOnlyList<PSObject> results, int screenWidth)
    {
        var windows = results.Select(result => result.Properties["Window"]?.Value).OfType<DateTime>();
        var layout = RowLayout.Usual with { TimeFormat = TimeText.FormatFor([.. windows]) };
        List<ShownRow> rows = [.. results.Select(result => new ShownRow(result, layout))];
        List<TableForm> forms = [.. view.FormsWith([.. view.Optional.Where(name => rows.Any(row => row.Has(name)))])];
        var cellWidths = forms[0]
            .Columns.ToDictionary(column => column, column => rows.Take(RowsMeasured).Max(row => row.Text(column.Name).Length));

        int ColumnWidth(Column column, int labelWidth)
        {
            var cells = column.Kind == ColumnKind.Label ? Math.Min(cellWidths[column], labelWidth) : cellWidths[column];
            return Math.Max(column.Header.Length, cells);
        }

        bool Fits(TableForm form, int labelWidth) =>
            form.Columns.Sum(column => ColumnWidth(column, labelWidth)) + form.Columns.Count - 1 <= screenWidth;

        var chosen = forms.FirstOrDefault(form => Fits(form, ReadableLabelWidth)) ?? forms[forms.Count - 1];
        var lastWhole = forms.Last(form => form.DropStep < Column.LastResort);
        if (chosen.DropStep == Column.LastResort && Fits(lastWhole, LeastLabelWidth))
        {
            chosen = lastWhole;
        }

        var widest = screenWidth;
        while (widest > LeastLabelWidth && !Fits(chosen, widest))
        {
            widest--;
        }

        return (chosen, layout with { LabelWidth = widest });
    }
}
