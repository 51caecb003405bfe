using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class ListTests
{
    [Theory]
    [InlineData("1,5\n2,5\n", "")]
    [InlineData("\n 1,5 \r\n\r\n# a pause\r\n2,5", "")]
    [InlineData("1,5;\n2,5;\n", "")]
    [InlineData("ms\n1,5\n2,5\n", "")]
    [InlineData("ms\n1,5\nms\n2,5\n", "MS")]
    [InlineData("ms\n1,5\n2,5\n", "*")]
    [InlineData("ms;\n1,5;\n2,5;\n", "")]
    [InlineData("time, ms\n1,5\n2,5\n", "time, ms")]
    [InlineData("Timings\n\nms\n1,5\n2,5\n", "")]
    [InlineData("Timings, nightly\nms\n1,5\n2,5\n", "ms")]
    [InlineData("#TYPE System.Object\n\"ms\"\n\"1,5\"\n\"2,5\"\n", "")]
    [InlineData("\n  ms\n  --\n 1,5\n 2,5\n", "")]
    public void Decimal_commas_are_not_split(string text, string name) => Assert.Equal("1,5 2,5", Read(text, name).Cells);

    [Theory]
    [InlineData("NA\n1\n", "NA 1")]
    [InlineData("-\n1\n", "- 1")]
    [InlineData("12x\n1\n", "12x 1")]
    [InlineData("1e-3\n1\n", "1e-3 1")]
    [InlineData("1,234,567\n1,000,000\n", "1,234,567 1,000,000")]
    [InlineData("00:00:01.5\n00:00:02\n", "00:00:01.5 00:00:02")]
    [InlineData("ms\nfailed\n1\n#DIV/0!\n", "failed 1 #DIV/0!")]
    [InlineData("H\nT\nT\nH\n", "H T T H")]
    [InlineData("W\nL\nL\nL\n", "W L L L")]
    [InlineData("passed\nTrue\nFalse\n", "True False")]
    public void No_value_is_lost_as_a_header(string text, string expected) => Assert.Equal(expected, Read(text, "").Cells);

    [Fact]
    public void A_header_over_labels_is_a_reported_guess()
    {
        var reading = Read("side\nH\nT\nT\nH\n", "");
        Assert.Equal("H T T H", reading.Cells);
        Assert.Equal([FileWarningKind.GuessedHeader], reading.Warnings);
    }

    [Fact]
    public void A_list_has_no_names() => AssertRefused(ReadError.PropertyNotFound, "no column names", () => Read("1\n2\n", "ms"));

    [Fact]
    public void A_whole_record_is_the_line() =>
        Assert.Equal(["1", "2"], Read("1\n2\n", new FileRequest([]) { WholeRecords = true }).Wholes);
}
