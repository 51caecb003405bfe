using System.Runtime.CompilerServices;

namespace NonparamPS.Commands;

/// <summary>Picks the view for a command's results, by giving them one more type name, and shares out the width among their labels.</summary>
internal static class Views
{
    public const string BlockTypeName = "NonparamPS.TestResult#Block";
    private const int WidestBlock = 79;
    private const int UsualLabelWidth = 30;
    private const int LeastLabelWidth = 10;

    /// <summary>For a row of a table, how wide its labels may be; for a block, how wide it may be.</summary>
    private static readonly ConditionalWeakTable<object, object> Widths = new();

    public static IEnumerable<object> Dress(IReadOnlyList<StatResult> results, int screenWidth)
    {
        List<PSObject> rows = [.. results.Select(PSObject.AsPSObject)];
        if (results is [] or [TestResult])
        {
            rows.ForEach(row => Widths.Add(row.BaseObject, Math.Min(WidestBlock, screenWidth)));
            return rows.Select(row => Named(row, BlockTypeName));
        }

        var view = TableView.All.First(candidate => rows.All(row => row.TypeNames.Contains(candidate.TypeName)));
        string[] present = [.. view.Optional.Where(name => rows.Any(row => row.Properties[name]?.Value is not null))];
        if (view.Optional.Contains(TableView.Narrow) && FitLabels(view.Columns(present), rows, screenWidth) is null)
        {
            present = [.. present, TableView.Narrow];
        }

        object width = FitLabels(view.Columns(present), rows, screenWidth) ?? LeastLabelWidth;
        return rows.Select(row =>
        {
            Widths.Add(row.BaseObject, width);
            return present.Length == 0 ? row : Named(row, view.NameFor(present));
        });
    }

    /// <summary>For rows that can be many.</summary>
    public static IEnumerable<object> Rows(IEnumerable<StatResult> rows, bool grouped) =>
        grouped ? rows.Select(row => Named(PSObject.AsPSObject(row), row.GetType().FullName + "#Group")) : rows;

    public static int? LabelWidth(PSObject row, string column) =>
        !TableView.LabelColumns.Contains(column) ? null
        : !row.TypeNames.Contains(BlockTypeName) && Widths.TryGetValue(row.BaseObject, out var width) ? (int)width
        : UsualLabelWidth;

    public static int BlockWidth(PSObject result) => Widths.TryGetValue(result.BaseObject, out var width) ? (int)width : WidestBlock;

    private static PSObject Named(PSObject row, string typeName)
    {
        row.TypeNames.Insert(0, typeName);
        return row;
    }

    /// <summary>The greatest width for labels at which the table still fits, judged by its first rows; null if it cannot.</summary>
    private static int? FitLabels(IEnumerable<(string Property, string Header)> columns, List<PSObject> rows, int screenWidth)
    {
        var widths = columns
            .Select(column =>
                (
                    IsLabel: TableView.LabelColumns.Contains(column.Property),
                    Header: column.Header.Length,
                    Cells: rows.Take(500).Max(row => CellText.Of(row, column.Property).Length)
                )
            )
            .ToList();
        int Total(double labelWidth) =>
            widths.Sum(column => 1 + Math.Max(column.Header, column.IsLabel ? Math.Min(column.Cells, (int)labelWidth) : column.Cells));
        var widest = (int)Search.Last(LeastLabelWidth, screenWidth, screenWidth, width => Total(width) <= screenWidth);
        return widest >= LeastLabelWidth ? widest : null;
    }
}
