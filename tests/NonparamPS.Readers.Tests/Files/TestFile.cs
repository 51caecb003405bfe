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

    private static string Show(Cell cell) => cell.Kind is CellKind.Absent or CellKind.Null ? $"<{cell.Kind}>" : cell.Text.ToString();

    /// <param name="Cells">The cells of a record joined by +, and the records by spaces.</param>
    internal sealed record Reading(string Cells, long[] Lines, object[] Wholes, FileWarningKind[] Warnings);
}
