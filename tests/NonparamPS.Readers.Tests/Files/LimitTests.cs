using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class LimitTests
{
    [Theory]
    [InlineData("")]
    [InlineData("n,ms\n\"")]
    [InlineData("#Fields: ms\n")]
    [InlineData("{\"ms\":\"")]
    [InlineData("<?xml version=\"1.0\"?><a ms=\"")]
    public void An_endless_record_is_refused(string start) =>
        AssertRefused(ReadError.LimitExceeded, "longer", () => Read(start + new string('1', Limits.RecordLength + 100_000), "ms"));

    [Theory]
    [InlineData("ms", ",a")]
    [InlineData("#Fields: ms", " a")]
    public void Too_many_columns_are_refused(string start, string column) =>
        AssertRefused(ReadError.LimitExceeded, "fields", () => Read(start + Repeat(column, Limits.Columns), "ms"));

    [Theory]
    [InlineData("{\"a\":", "}")]
    [InlineData("[", "]")]
    public void Nesting_is_read_up_to_its_limit(string open, string close)
    {
        string Nested(int depth) => "{\"ms\":1,\"a\":" + Repeat(open, depth - 1) + "0" + Repeat(close, depth - 1) + "}";
        Assert.Equal("1", Read(Nested(Limits.Nesting), "ms").Cells);
        AssertRefused(ReadError.LimitExceeded, "nests", () => Read(Nested(Limits.Nesting + 1), "ms"));
    }

    [Fact]
    public void A_runaway_pattern_is_stopped() =>
        AssertRefused(ReadError.LimitExceeded, "line 1 ", () =>
            Read(Repeat("a", 80) + "!", Want("") with { Pattern = "^(?<v>(a|aa)+)+$" })
        );

    [Fact]
    public void A_pattern_that_is_slow_on_every_line_is_stopped() =>
        AssertRefused(ReadError.LimitExceeded, "the pattern", () =>
            Read(Repeat(Repeat("a", 22) + "!\n", 100_000), Want("") with { Pattern = "^(?<v>a|aa)+$" })
        );

    [Theory]
    [InlineData("\0", "padding")]
    [InlineData("\r\n", "blank lines")]
    [InlineData(",\n", "blank lines")]
    public void Gigabytes_of_nothing_are_refused(string nothing, string cause)
    {
        var member = Gzip(Repeat(nothing, 4_000_000));
        byte[] content = [.. Gzip("n,ms\na,1\n"), .. Enumerable.Repeat(member, 300).SelectMany(bytes => bytes)];
        AssertRefused(ReadError.LimitExceeded, cause, () => Read(content, Want("ms")));
    }

    [Theory]
    [InlineData("n,ms\na,1\n", ",\n", null)]
    [InlineData("#Fields: ms\n1\n", "#Date: 0\n", null)]
    [InlineData("{\"ms\":1}", " \n", null)]
    [InlineData("1\n", "noise\n", @"(?<ms>\d)")]
    public void Cancellation_is_honoured_among_lines_that_are_not_records(string start, string filler, string? pattern)
    {
        using var file = new TestFile(start + Repeat(filler, 500_000));
        using var cancellation = new CancellationTokenSource();
        using var reader = RecordReader.Open(file.Path, Want("ms") with { Pattern = pattern, Cancellation = cancellation.Token });
        Assert.True(reader.Read());
        cancellation.Cancel();
        Assert.Throws<OperationCanceledException>(() => reader.Read());
    }

    [Theory]
    [InlineData("n,ms\n", "\"a\",1\r\n")]
    [InlineData("ms\n", "1,5\n")]
    [InlineData("#Fields: n ms\n", "a 1\n")]
    [InlineData("", "{\"n\":{\"a\":\"b\"},\"ms\":1}\n")]
    public void Rows_allocate_nothing(string header, string row)
    {
        const int Rows = 200_000;
        using var file = new TestFile(header + Repeat(row, Rows));
        using var reader = RecordReader.Open(file.Path, Want("ms"));
        var (before, filled) = (GC.GetAllocatedBytesForCurrentThread(), 0);
        while (reader.Read())
        {
            filled += reader[0].Text.IsEmpty ? 0 : 1;
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Rows);
        Assert.Equal(Rows, filled);
    }
}
