using System.Text;
using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class ResumeTests
{
    [Theory]
    [InlineData("\uFEFFTitle\r\nn,ms\r\n--,--\r\né,1\r\nb,2\r\n", "ç,3\r\nd,4", 4)]
    [InlineData("#Software: IIS\n#Date: 0\n#Fields: n ms\na 1\nb 2\n", "ç 3\nd 4\n", 4)]
    [InlineData("\n\n\n{\"n\":\"a\"}\n{\"ms\":2}\n", "{\"n\":\"ç\",\"ms\":3}\n{\"n\":\"d\",\"ms\":4}\n", 4)]
    public void A_reader_resumes_at_any_line(string skipped, string rest, long firstLine)
    {
        using var file = new TestFile(skipped + rest);
        using var reader = RecordReader.Open(file.Path, Want("n+ms"));
        Assert.Equal(firstLine, reader.Plain.FirstLine);

        var reading = file.Read(Want("n+ms") with { ResumeAt = new LineStart(Encoding.UTF8.GetByteCount(skipped), 6) });
        Assert.Equal("ç+3 d+4", reading.Cells);
        Assert.Equal([6, 7], reading.Lines);
    }

    [Fact]
    public void A_file_whose_bytes_are_not_its_lines_is_not_plain()
    {
        const string Table = "n,ms\na,1\n";
        byte[][] contents = [Gzip(Table), Encoding.Unicode.GetBytes(Table), [.. "n,ms\ra,1\n"u8], [.. "n,ms\n"u8, 0xE9, .. ",1\n"u8]];
        foreach (var content in contents)
        {
            using var file = new TestFile(content);
            using var reader = RecordReader.Open(file.Path, Want("ms"));
            Assert.Null(reader.Plain);
        }
    }
}
