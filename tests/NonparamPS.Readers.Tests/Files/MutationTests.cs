using System.Text;
using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class MutationTests
{
    private const string Csv = "sep=;\nTitle;\nn;ms\r\n\"a;\"\"é\"\"\n\";1,5\nb;2\nTotal;3\n";
    private static readonly byte[] Telling = [.. "\"\r\n\0,;\t|#{}[]:\\/* -1eN<>=&."u8, 0xFF, 0xFE, 0xC3, 0x1F];

    private static readonly byte[][] Originals =
    [
        Encoding.UTF8.GetBytes(Csv),
        Encoding.Unicode.GetBytes(Csv),
        Gzip(Csv),
        [.. "# n,ms\n1,2\n3,4\n"u8],
        [.. "ms\n--\n1,5\n\n2\n"u8],
        [.. "#Fields: n ms\n\"a b\" 1\n#Fields: ms\n2\n"u8],
        [.. """[{"n":"\ud83d\ude00","ms":1e3,"t":{"a":[1,NaN]}}, /* c */ {"ms":null}, 5]"""u8],
        [.. "{\"ms\":1}\n{\"ms\":true}\n"u8],
        [.. "up\n{\"t\":[{\"ms\":[[1,2]],\"n\":\"{\\\"ms\\\":1}\"}],\"ms\":[1,NaN],\"values\":[[1e9,\"1\"]]}\n"u8],
        [.. "n\tms\tt\n\"a\t1\t{\"ms\":[1]}\n \"b\"\t2\t[]\n(2 rows)\n"u8],
        [.. "metric_name,metric_value\nms,1\nn,2\n"u8],
        [.. "1,120,a,200,OK,t,text,true,1,2\n"u8],
        [.. "ms\r\n1\r\n"u8, .. Encoding.Unicode.GetBytes("2\r\n3\r\n"), .. "4\r\n"u8],
        [.. """<r n="a"><t ms="1"><n>b</n></t><t><ms>2</ms><ms/><Data Name="x">3</Data></t></r>"""u8],
        [
            .. """<Objs V="1"><Obj RefId="0"><MS><TS N="ms">PT1S</TS><Obj N="t"><LST><Ref RefId="0"/><Nil/></LST></Obj></MS></Obj></Objs>"""u8,
        ],
        [.. "\nn        ms\n-        --\na b   12 ms\nc       1,5\n\nTotal     3\n"u8],
        [.. "Linux 6 (h) 01/02/26 x\n\n10:00:01 AM  n  ms\n10:00:02 AM  a  1\nAverage:  a  1\n\ncpu:  t  ms\n  1  2\n"u8],
        [.. "2026-01-02 10:00:00 n=\"a\\\"\" ms=1 ms (t={\"ms\":1},k=)\nms=2\n"u8],
        [.. "n  : a\n     b\nms : 1\n\nms : 2\n"u8],
        [.. "192.0.2.1 - - [02/Jan/2026:10:00:00 +0000] \"GET / HTTP/1.1\" 200 59 \"-\" \"c\" ms=1 n=\"a\" 0.120\n"u8],
        [.. "goos: x\nBenchmarkA 1 2 ms 3 n\nReply from 192.0.2.1: time<1ms\n"u8],
        TestWorkbook.Of(TestWorkbook.Row(TestWorkbook.Text("ms")) + TestWorkbook.Row(TestWorkbook.Number("1"))),
    ];

    private static readonly FileRequest[] Requests =
    [
        Want("ms+n") with
        {
            FirstOptional = 1,
        },
        Want(""),
        Want("m*") with
        {
            Encoding = Encoding.UTF8,
        },
        Want("") with
        {
            Delimiter = ',',
        },
        Want("") with
        {
            Pattern = @"(?<ms>\d+)",
        },
        new([]) { WholeRecords = true },
        new([]) { ListsNames = true },
        Want("t.ms+n+Column2") with
        {
            FirstOptional = 1,
            WholeRecords = true,
        },
        Want("ms") with
        {
            Header = ["n", "ms"],
        },
        Want("ms") with
        {
            Delimiter = ' ',
        },
    ];

    [Fact]
    public void Any_bytes_give_records_or_a_read_error()
    {
        var random = new Random(1);
        var (read, refused) = (0, 0);
        for (var trial = 0; trial < 3000; trial++)
        {
            var content = Mutate(Originals[trial % Originals.Length], random);
            using var file = new TestFile(content);
            foreach (var request in Requests)
            {
                var error = Record.Exception(() => file.Read(request));
                Assert.True(error is null or ReadException, $"{Convert.ToHexString(content)}: {error}");
                Assert.Contains(file.Path, error?.Message ?? file.Path, StringComparison.Ordinal);
                (read, refused) = error is null ? (read + 1, refused) : (read, refused + 1);
            }
        }

        Assert.True(read > 1000 && refused > 1000, $"The mutants are one-sided: {read} read, {refused} refused.");
    }

    private static byte[] Mutate(byte[] content, Random random)
    {
        for (var changes = random.Next(1, 6); changes > 0 && content.Length > 0; changes--)
        {
            var at = random.Next(content.Length);
            var other = random.Next(content.Length);
            content = random.Next(8) switch
            {
                0 => content[..at],
                1 => [.. content[..at], .. content[other..]],
                2 => [.. content[..at], .. content[(at + 1)..]],
                3 => [.. content[..at], (byte)random.Next(256), .. content[(at + 1)..]],
                _ => [.. content[..at], Telling[random.Next(Telling.Length)], .. content[at..]],
            };
        }

        return content;
    }
}
