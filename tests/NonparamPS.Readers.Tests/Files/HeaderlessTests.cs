using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class HeaderlessTests
{
    [Theory]
    [InlineData("200,35\n404,41\n")]
    [InlineData("2026-01-02T10:00:00Z,35\n2026-01-02T10:01:00Z,41\n")]
    [InlineData("home;35;ok\nsearch;41;ok\n")]
    [InlineData("home\t35\nsearch\t41\n")]
    [InlineData("home 35\nsearch    41\n")]
    public void Columns_are_numbered_or_named_by_the_user(string text)
    {
        AssertRead("35 41", "", Read(text, "column2"));
        AssertRead("35 41", "", Read(text, Want("ms") with { Header = ["n", "ms"] }));
    }

    [Fact]
    public void One_name_heads_a_list() => Assert.Equal("1,5 2,5", Read("1,5\n2,5\n", Want("ms") with { Header = ["ms"] }).Cells);

    [Fact]
    public void The_given_names_are_not_read_as_a_row() =>
        AssertRead("1", "", Read("n,ms\na,1\n", Want("ms") with { Header = ["n", "ms"] }));

    [Theory]
    [InlineData("1767261600000,120,home,200,OK,Group 1-1,text,true,3100,38\n")]
    [InlineData("1767261600000,120,home,200,OK,Group 1-1,text,true,3100,1,1,38\n")]
    [InlineData("1767261600000,120,home,200,OK,Group 1-1,text,true,,3100,90,1,1,https://example.com/,38,0,5\n")]
    public void JMeter_has_its_default_names(string row) =>
        AssertRead("120+home+true+3100+38", "", Read(row, "elapsed+label+success+bytes+Latency"));

    [Theory]
    [InlineData("home,35\nsearch,41\n", "Column1, Column2.")]
    [InlineData("10:00:01 started, with luck\n10:00:02 stopped, at last\n", "no column names")]
    [InlineData("up\ndown\ndown\nleft\n", "no column names")]
    public void Data_are_never_offered_as_names(string text, string offer) =>
        AssertRefused(ReadError.PropertyNotFound, offer, () => Read(text, "ms"));

    [Theory]
    [InlineData("1767261600,120\n1767261660,98\n", true)]
    [InlineData("200,35\n404,7\n", true)]
    [InlineData("1,7\n2,5\n3,9\n", true)]
    [InlineData("200,120,135\n404,141,110\n", true)]
    [InlineData("12,5\n13\n", false)]
    [InlineData("12,50\n13,05\n", false)]
    [InlineData("12,5\n9,7\n", false)]
    [InlineData("ms\n200,35\n404,7\n", false)]
    public void Commas_that_may_separate_columns_are_reported_unless_a_culture_settles_it(string text, bool isDoubtful)
    {
        Assert.Equal(isDoubtful ? [FileWarningKind.DoubtfulCommas] : Array.Empty<FileWarningKind>(), Read(text, "").Warnings);
        Assert.Empty(Read(text, Want("") with { HasCulture = true }).Warnings);
    }

    [Fact]
    public void A_given_comma_separates_columns() =>
        AssertRefused(ReadError.PropertyNotFound, "Column1, Column2", () => Read("200,35\n404,7\n", Want("") with { Delimiter = ',' }));

    [Theory]
    [InlineData("120,135,198\n", null, false, "120 135 198", "DoubtfulCommas")]
    [InlineData("120,135,198\n", ',', false, "120 135 198", "")]
    [InlineData("120,135,198\n", null, true, "120,135,198", "")]
    [InlineData("120,98,7.5", null, false, "120 98 7.5", "")]
    [InlineData("1,5; 2,5", null, true, "1,5 2,5", "")]
    [InlineData("12 15  17", null, false, "12 15 17", "")]
    public void One_line_may_hold_a_list(string text, char? delimiter, bool hasCulture, string expected, string warnings) =>
        AssertRead(expected, warnings, Read(text, Want("") with { Delimiter = delimiter, HasCulture = hasCulture }));
}
