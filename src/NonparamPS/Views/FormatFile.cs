using System.Xml.Linq;

namespace NonparamPS.Commands;

/// <summary>Writes out the views as PowerShell's format file. The build calls it, so that the columns are defined once.</summary>
internal static class FormatFile
{
    private static readonly string[] TextColumns = [.. TableView.LabelColumns, "Test", "Method", "Alternative", "Significant", "Verdict"];

    public static string Text()
    {
        var block = new XElement(
            "CustomControl",
            Nest("CustomEntries/CustomEntry/CustomItem/ExpressionBinding/ScriptBlock", $"[{typeof(Display).FullName}]::Block($_)")
        );
        var tables = TableView.All.SelectMany(view =>
            Subsets(view.Optional).Select(present => View(view.NameFor(present), view.IsTest ? Title() : null, Table(view, present)))
        );
        return Nest("Configuration/ViewDefinitions", tables.Prepend(View(Views.BlockTypeName, block)))
            .ToString(SaveOptions.DisableFormatting);
    }

    private static IEnumerable<string[]> Subsets(string[] names) =>
        Enumerable.Range(0, 1 << names.Length).Select(bits => names.Where((_, i) => (bits >> i & 1) == 1).ToArray());

    private static XElement Nest(string path, object content) =>
        (XElement)Enumerable.Reverse(path.Split('/')).Aggregate(content, (inner, name) => new XElement(name, inner));

    private static XElement View(string typeName, params XElement?[] parts) =>
        new("View", new XElement("Name", typeName), Nest("ViewSelectedBy/TypeName", typeName), parts);

    private static XElement Title() => new("GroupBy", new XElement("ScriptBlock", Cell("Title")), new XElement("Label", "Test"));

    private static string Cell(string column) => $"[{typeof(Display).FullName}]::Cell($_, '{column}')";

    private static XElement Table(TableView view, string[] present) =>
        new(
            "TableControl",
            view.Streams ? null : new XElement("AutoSize"),
            new XElement(
                "TableHeaders",
                view.Columns(present)
                    .Select(column => new XElement(
                        "TableColumnHeader",
                        new XElement("Label", column.Header),
                        view.Streams
                            ? new XElement(
                                "Width",
                                column.Property == "Group" ? 30
                                    : column.Property == "Value" ? 20
                                    : 13
                            )
                            : null,
                        new XElement("Alignment", TextColumns.Contains(column.Property) ? "Left" : "Right")
                    ))
            ),
            Nest(
                "TableRowEntries/TableRowEntry/TableColumnItems",
                view.Columns(present).Select(column => Nest("TableColumnItem/ScriptBlock", Cell(column.Property)))
            )
        );
}
