using System.Globalization;
using System.Text;

namespace NonparamPS.Readers.Tests;

/// <summary>The general reader, line by line, is the slow and obvious twin that gives the expected rows and errors.</summary>
public class BlockReaderTests
{
    private const int Lines = 300;

    private static readonly string[] OddTableLines =
    [
        "",
        "a,1767261600",
        "a,1767261600,1,2",
        "\"a\nb\",1767261600,1",
        "\"a,\"\"b\"\"\",1767261600,\"1\"",
        " \"a\",1767261600,1",
        "a\"b,1767261600,1",
        "\"a\"b,1767261600,1",
        "k,t,v",
        "# note",
        "Total,1767261600,1",
        "é€,1767261600, 2 ",
        "a,1767261600,\"1,5\"",
        "a,1767261600,1.234",
        "a,1767261600,x",
        "a,1767261600,-",
        "a,,1",
        "a,soon,1",
        "a,03/04/2026,1",
        "a,1767261600,1\rb,1767261600,2",
        "a,1767261600,1\0",
        "\uFEFFa,1767261600,1",
        "a,1767261600,2 s",
        "a,1767261600,9007199254740993",
        ",,",
    ];

    private static readonly string[] OddJsonLines =
    [
        "",
        "{}",
        "7",
        "{\"v\":1,\"v\":2}",
        "{\"V\":1,\"K\":\"\\u00e9\\n\"}",
        "{\"v\":null,\"k\":true}",
        "{\"v\":\"1.5\",\"k\":2}",
        "{\"v\":[1]}",
        "{\"v\":{\"x\":1}}",
        "{\"v\":1,}",
        "{\"v\":NaN}",
        "{\"v\":1} {\"v\":2}",
        "{\"v\":\n1}",
        "{\"\\u0076\":3}",
        "{\"x\":{\"v\":9},\"y\":[{\"v\":8}],\"v\":1e2}",
        "{\"v\":0.30000000000000004}",
        "{\"k\": \"a\", \"t\": 1767261600, \"v\": 1}",
        "{\"k\":\"a\",\"t\":1767261600,\"v\":01}",
        "{\"k\":\"a\",\"t\":1767261600,\"v\":1.}",
        "{\"k\":\"a\tb\",\"v\":1}",
        "{\"k\":nullx}",
        "{\"k\":\"a\",\"t\":\"2026-01-01T12:00:00+01:00\",\"v\":-0.25}",
        "{\"k\":\"a\"}}",
        "{\"v\":1e999}",
        "{\"k\":\"é\",\"v\":-0.5}",
        "{\"v\":1",
        "{\"k\":\"\\ud800\"}",
    ];

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void A_table_reads_the_same_in_blocks(string lineEnd) =>
        AssertSame(OddTableLines, lineEnd, "k,t,v", i =>
            i % 7 == 0 ? $"\"k{i % 3}\",\"{1767261600 + i}\",\"{i}\"" : $"k{i % 3},{1767261600 + i},{i}"
        );

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Json_lines_read_the_same_in_blocks(string lineEnd) =>
        AssertSame(OddJsonLines, lineEnd, null, i => $"{{\"k\":\"k{i % 3}\",\"t\":{1767261600 + i},\"v\":{i}}}");

    [Fact]
    public void Stray_quotes_between_tabs_read_the_same_in_blocks() =>
        AssertSame(["\"a\t1767261600\t1", "\"a\tb\"\t1767261600\t1"], "\n", "k\tt\tv", i => $"k{i % 3}\t{1767261600 + i}\t{i}");

    [Fact]
    public void A_W3C_log_reads_the_same_in_blocks() =>
        AssertSame(["#Fields: v t k", "#Date: a b", "a\"b 1767261600 1", "a  1", "a 1767261600 ", "a 1767261600 -"], "\r\n", "#Fields: k t v", i =>
            $"k{i % 3} {1767261600 + i} {i}"
        );

    private static void AssertSame(string[] oddLines, string lineEnd, string header, Func<int, string> usualLine)
    {
        var random = new Random(1);
        foreach (var odd in oddLines.Prepend(usualLine(1)))
        {
            var lines = Enumerable.Range(1, Lines).Select(usualLine).ToList();
            lines.Insert(random.Next(Lines / 2, Lines - 50), odd);
            using var file = new TestFile(string.Concat((header is null ? lines : lines.Prepend(header)).Select(line => line + lineEnd)));
            foreach (var skipInvalid in new[] { false, true })
            {
                var expected = Read(file.Path, skipInvalid, null, 0);
                Assert.Equal(expected, Read(file.Path, skipInvalid, random.Next(64, 300), 1));
                Assert.Equal(expected, Read(file.Path, skipInvalid, random.Next(64, 300), 3));
            }
        }
    }

    /// <summary>Each observation on a line, and then the warnings or the error.</summary>
    private static string Read(string path, bool skipInvalid, int? blockSize, int cores)
    {
        var request = TestFile.Want("v+k+t");
        var transcript = new Transcript();
        var fields = new RowFields(new ColumnField(0)) { GroupKeys = [new ColumnField(1)], Time = [new ColumnField(2)] };
        var rows = new RowReader(fields, new() { SkipInvalid = skipInvalid }, new(), new(), transcript);
        try
        {
            if (blockSize is { } size)
            {
                // Of a file this short, a reader sees all before it offers a layout, and an odd line may make it offer none.
                using var usual = new TestFile(string.Concat(File.ReadLines(path).Take(Lines / 3).Select(line => line + "\n")));
                using var head = RecordReader.Open(usual.Path, request);
                request = request with
                {
                    ResumeAt = new BlockReader(path, request, head.Plain) { BlockSize = size, Cores = cores }.Read(rows),
                };
                Assert.True(request.ResumeAt?.Line > Lines / 3);
            }

            using var reader = RecordReader.Open(path, request);
            while (reader.Read())
            {
                rows.Add(reader);
            }

            rows.Finish(null);
            var column = rows.Values.Values;
            return $"{transcript.Text}{column.FirstInvalid}{column.Digits.First}{string.Concat(reader.Warnings.Select(warning => warning.Message))}";
        }
        catch (ReadException error)
        {
            return error.Message;
        }
    }

    private sealed class Transcript : IObservationSink
    {
        public StringBuilder Text { get; } = new();

        public void Add(in Observation row) =>
            Text.AppendLine(
                string.Format(CultureInfo.InvariantCulture, "{0} {1} {2} {3:R}", row.Key.GroupKeys[0], row.Ticks, row.State, row.Value)
            );

        public void AddRange(ReadOnlySpan<Observation> observations)
        {
            foreach (var observation in observations)
            {
                Add(observation);
            }
        }

        public void DiscardCategories(long unreadable) => throw new InvalidOperationException("The values are numbers.");
    }
}
