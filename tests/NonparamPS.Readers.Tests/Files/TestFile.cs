using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace NonparamPS.Readers.Tests;

/// <summary>A temporary file, and what a reader makes of it.</summary>
internal sealed class TestFile : IDisposable
{
    public TestFile(byte[] content) => File.WriteAllBytes(Path, content);

    public TestFile(string text)
        : this(Encoding.UTF8.GetBytes(text)) { }

    public string Path { get; } = System.IO.Path.Combine(System.IO.Path.GetTempPath(), System.IO.Path.GetRandomFileName());

    /// <summary>Names are separated by +, and an empty one is the only value.</summary>
    public static FileRequest Want(string names) =>
        new([.. names.Split('+').Select(name => name.Length == 0 ? null : new ColumnName(name))]);

    public static Reading Read(string text, string names) => Read(text, Want(names));

    public static Reading Read(string text, FileRequest request) => Read(Encoding.UTF8.GetBytes(text), request);

    public static Reading Read(byte[] content, FileRequest request)
    {
        using var file = new TestFile(content);
        return file.Read(request);
    }

    public static void AssertRefused(ReadError expected, string partOfMessage, Func<object> read)
    {
        var error = Assert.Throws<ReadException>(read);
        Assert.Equal(expected, error.Error);
        Assert.Contains(partOfMessage, error.Message, StringComparison.Ordinal);
    }

    /// <param name="warnings">The kinds of all the warnings, separated by spaces.</param>
    public static void AssertRead(string cells, string warnings, Reading reading)
    {
        Assert.Equal(cells, reading.Cells);
        Assert.Equal(warnings, string.Join(" ", reading.Warnings));
    }

    /// <summary>What a script block would find in a whole record: at each step, the first name that fits in any case.</summary>
    public static object Member(object whole, string path) =>
        path.Split('.')
            .Aggregate(whole, (node, name) =>
                ((KeyValuePair<string, object>[])node).First(field => field.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value
            );

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static byte[] Gzip(string text, CompressionLevel level = CompressionLevel.Fastest)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, level))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }

    public Reading Read(FileRequest request)
    {
        using var reader = RecordReader.Open(Path, request);
        List<(string Cells, long Line, object Whole)> records = [];
        while (reader.Read())
        {
            var cells = Enumerable.Range(0, request.Columns.Count).Select(column => Show(reader[column]));
            records.Add((string.Join('+', cells), reader.Place.Number, request.WholeRecords ? reader.Whole() : null));
        }

        return new Reading(
            string.Join(' ', records.Select(record => record.Cells)),
            [.. records.Select(record => record.Line)],
            [.. records.Select(record => record.Whole)],
            [.. reader.Warnings.Select(warning => warning.Kind)]
        );
    }

    public void Dispose() => File.Delete(Path);

    private static string Show(Cell cell) =>
        cell.Kind switch
        {
            CellKind.Absent or CellKind.Null => $"<{cell.Kind}>",
            CellKind.Duration => cell.Number.ToString(CultureInfo.InvariantCulture) + "ms",
            CellKind.Number when cell.Text.IsEmpty => cell.Number.ToString(CultureInfo.InvariantCulture),
            _ => cell.Text.ToString(),
        };

    /// <param name="Cells">The cells of a record joined by +, and the records by spaces.</param>
    internal sealed record Reading(string Cells, long[] Lines, object[] Wholes, FileWarningKind[] Warnings);
}
