using System.Text;
using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class MutationTests
{
    private const string Csv = "sep=;\nTitle;\nn;ms\r\n\"a;\"\"é\"\"\n\";1,5\nb;2\nTotal;3\n";
    private static readonly byte[] Telling = [.. "\"\r\n\0,;\t|#{}[]:\\/* -1eN"u8, 0xFF, 0xFE, 0xC3, 0x1F];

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
