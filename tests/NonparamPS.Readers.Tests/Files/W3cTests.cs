using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class W3cTests
{
    private const string Start = "#Software: IIS\r\n#Fields: uri time-taken\r\n/a 10\r\n";

    [Fact]
    public void Fields_may_repeat_and_change()
    {
        var reading = Read(Start + "#Fields: time-taken status uri\n20 200 /b\n\n#Fields: uri\n/c\n", "uri+Time-Taken+status");
        Assert.Equal("/a+10+<Absent> /b+20+200 /c+<Absent>+<Absent>", reading.Cells);
        Assert.Equal([3, 5, 8], reading.Lines);
    }

    [Theory]
    [InlineData("/b c\t-\n", "/b c+-")]
    [InlineData("\"/b c\"  20 \n", "/b c+20")]
    [InlineData("/b?\"x 20\n\"/c \"30\n", "/b?\"x+20 \"/c+\"30")]
    [InlineData("/b 20\r\n\0\0\0\0", "/b+20")]
    public void Tabs_quotes_and_padding_are_understood(string line, string expected) =>
        Assert.Equal("/a+10 " + expected, Read(Start + line, "uri+time-taken").Cells);

    [Fact]
    public void A_half_written_last_line_is_left_out()
    {
        var reading = Read(Start + "/b\0\0\0", "uri");
        Assert.Equal("/a", reading.Cells);
        Assert.Equal([FileWarningKind.UnfinishedLastLine], reading.Warnings);
    }

    [Theory]
    [InlineData(Start + "/b c 20\n", "line 4 ")]
    [InlineData(Start + "20\n/c 30\n", "line 4 ")]
    [InlineData("/z 5\n" + Start, "line 1 ")]
    public void A_line_that_does_not_fit_its_fields_is_refused(string text, string line) =>
        AssertRefused(ReadError.MalformedFile, line, () => Read(text, "uri"));

    [Fact]
    public void A_lacking_column_lists_those_of_every_header() =>
        AssertRefused(ReadError.PropertyNotFound, "uri, time-taken, status.", () => Read(Start + "#Fields: status\n200\n", "ms"));

    [Fact]
    public void A_whole_record_has_the_current_fields() =>
        Assert.Equal(
            new KeyValuePair<string, object>[] { new("status", "200") },
            Read(Start + "#Fields: status\n200\n", new FileRequest([]) { WholeRecords = true }).Wholes[1]
        );
}
