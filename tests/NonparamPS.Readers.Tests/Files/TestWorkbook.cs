using System.IO.Compression;
using System.Text;

namespace NonparamPS.Readers.Tests;

/// <summary>Writes the least that ECMA-376 asks of a workbook. Style 1 is a date with its time, and style 2 a duration.</summary>
internal static class TestWorkbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string Text(string text) => $"""<c t="inlineStr"><is><t>{text}</t></is></c>""";

    public static string Number(string written, int style = 0) => $"""<c s="{style}"><v>{written}</v></c>""";

    public static string Row(params string[] cells) => $"<row>{string.Concat(cells)}</row>";

    /// <param name="sheets">The rows of Sheet1, Sheet2 and so on.</param>
    public static byte[] Of(params string[] sheets) => Zip(Parts(sheets));

    public static Dictionary<string, string> Parts(params string[] sheets)
    {
        var numbers = Enumerable.Range(1, sheets.Length).ToList();
        var list = string.Concat(numbers.Select(n => $"""<sheet name="Sheet{n}" sheetId="{n}" r:id="s{n}"/>"""));
        var links = string.Concat(
            numbers.Select(n => $"""<Relationship Id="s{n}" Type="{Relations}/worksheet" Target="worksheets/sheet{n}.xml"/>""")
        );
        var parts = numbers.ToDictionary(
            n => $"xl/worksheets/sheet{n}.xml",
            n => $"""<worksheet xmlns="{Main}"><sheetData>{sheets[n - 1]}</sheetData></worksheet>"""
        );
        parts["_rels/.rels"] = Package($"""<Relationship Id="w" Type="{Relations}/officeDocument" Target="xl/workbook.xml"/>""");
        parts["xl/workbook.xml"] = $"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets>{list}</sheets></workbook>""";
        parts["xl/_rels/workbook.xml.rels"] = Package($"""{links}<Relationship Id="t" Type="{Relations}/styles" Target="styles.xml"/>""");
        parts["xl/styles.xml"] =
            $"""<styleSheet xmlns="{Main}"><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="46"/></cellXfs></styleSheet>""";
        return parts;
    }

    public static byte[] Zip(Dictionary<string, string> parts)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var part in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(part.Key).Open(), new UTF8Encoding(false));
                writer.Write(part.Value);
            }
        }

        return packed.ToArray();
    }

    private static string Package(string links) =>
        $"""<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{links}</Relationships>""";
}
