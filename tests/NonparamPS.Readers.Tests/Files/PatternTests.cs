using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class PatternTests
{
    private const string Log = "PING host\nreply Time=1.5 ms ttl=64\ntimeout\nreply time=2 ms\n";

    [Fact]
    public void Named_groups_are_the_columns_of_matching_lines()
    {
        var reading = Read(Log, Want("ms+ttl") with { Pattern = @"time=(?<ms>[\d.]+) ms( ttl=(?<ttl>\d+))?" });
        Assert.Equal("1.5+64 2+<Absent>", reading.Cells);
        Assert.Equal([2, 4], reading.Lines);
        Assert.Empty(reading.Warnings);
    }

    [Fact]
    public void One_group_needs_no_name_in_a_log_of_any_length() =>
        Assert.Equal("1.5 2", Read(Repeat("noise\n", 30_000) + Log, Want("") with { Pattern = @"time=(?<ms>\S+)" }).Cells);

    [Fact]
    public void Matching_nothing_is_reported_unless_the_file_is_empty()
    {
        var request = Want("ms") with { Pattern = "took (?<ms>.+)" };
        Assert.Equal([FileWarningKind.PatternNeverMatched], Read(Log, request).Warnings);
        Assert.Equal([FileWarningKind.EmptyFile], Read("", request).Warnings);
    }

    [Theory]
    [InlineData("reply time<1 ms\nreply time=2 ms\n", "UnmatchedLines")]
    [InlineData("reply time=2 ms\nreply time=1.5 s\n", "UnmatchedLines")]
    [InlineData("reply time=2 ms\n4 packets transmitted, 4 received, no loss, time 3004ms\nidle\n", "")]
    public void Lines_that_look_like_the_matches_are_counted(string text, string warnings) =>
        AssertRead("2", warnings, Read(text, Want("ms") with { Pattern = @"time=(?<ms>\d+) ms" }));

    [Theory]
    [InlineData("(?<ms>", "not a regular expression")]
    [InlineData(@"time=(\d+)", "no named group")]
    public void A_bad_pattern_is_refused(string pattern, string cause) =>
        AssertRefused(ReadError.InvalidPattern, cause, () => Read(Log, Want("ms") with { Pattern = pattern }));

    [Fact]
    public void A_lacking_group_lists_those_that_exist() =>
        AssertRefused(ReadError.PropertyNotFound, "a, b.", () => Read(Log, Want("ms") with { Pattern = "(?<a>.)(?<b>.)" }));
}
