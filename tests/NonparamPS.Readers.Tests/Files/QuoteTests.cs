using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class QuoteTests
{
    [Theory]
    [InlineData("n\tms\n\"a\t1\nb\t2\nc\"\t3\n", "\"a+1 b+2 c\"+3")]
    [InlineData("ms\tn\n1\t\"a\n2\tb\n3\tc\"\n", "\"a+1 b+2 c\"+3")]
    [InlineData("n|ms\n\"a\" b|1\n\"c|2\n", "\"a\" b+1 \"c+2")]
    [InlineData("n\tms\n\"a\nb\"\t1\n\"c\td\"\t2\n\"e\"\"\"\t3\n", "a\nb+1 c\td+2 e\"+3")]
    public void Only_quotes_that_a_row_needs_enclose_a_field_of_TSV(string text, string expected) =>
        AssertRead(expected, "", Read(text, "n+ms"));

    [Fact]
    public void Quotes_that_may_have_joined_rows_of_CSV_are_reported() =>
        AssertRead("2 3", "DoubtfulQuotes", Read("n,ms\n\"a,1\nb\",2\nc,3\n", "ms"));

    [Theory]
    [InlineData("n, ms\n \"a, b\", 1\n\"c\" , \"2\"\n")]
    [InlineData("\"x\", \"n\", \"ms\"\n0, \"a, b\" , 1\n0,  \"c\",2")]
    public void Spaces_around_quotes_are_ignored(string text) => AssertRead("a, b+1 c+2", "", Read(text, "n+ms"));

    [Theory]
    [InlineData(',')]
    [InlineData('\t')]
    public void A_quoted_table_can_be_read_wherever_its_writer_has_got_to(char delimiter)
    {
        var start = "\"time\",\"ms\",\"code\"\r\n\"10:00\",\"120\",\"200\"\r\n".Replace(',', delimiter);
        var row = "\"10:01\",\"135\",\"200\"".Replace(',', delimiter);
        for (var length = 1; length < row.Length; length++)
        {
            var hasAllFields = row.Substring(0, length).Count(character => character == delimiter) == 2 && row[length - 1] == delimiter;
            Assert.Equal(hasAllFields ? "120 135" : "120", Read(start + row.Substring(0, length), "ms").Cells);
        }
    }

    [Fact]
    public void Quoted_line_breaks_may_straddle_any_buffer()
    {
        var reading = Read("n,ms\n" + Repeat("\"a \"\"b\"\"\nc\",1\n", 30_000), "ms");
        AssertRead(Repeat("1 ", 30_000).TrimEnd(), "", reading);
        Assert.Equal(60_000, reading.Lines.Last());
    }
}
