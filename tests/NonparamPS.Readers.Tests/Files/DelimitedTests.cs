using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class DelimitedTests
{
    [Theory]
    [InlineData("step,ms\na,1\nb,2\n")]
    [InlineData("step;ms\r\na;1\r\nb;2")]
    [InlineData("step\tms\ra\t1\rb\t2\r")]
    [InlineData("step|ms\r\na|1\rb|2\n")]
    [InlineData(" Step , MS \n a , 1 \nb, \"2\"\n")]
    [InlineData("#TYPE System.Object\n\"step\",\"ms\"\n\"a\",\"1\"\n\"b\",\"2\"\n")]
    [InlineData("sep=:\nstep:ms\na:1\nb:2\n")]
    [InlineData("\n\nTimings, nightly, of May\n\nstep;ms\na;1\nb;2\n")]
    [InlineData("\"Nightly\" run\nstep,ms\na,1\nb,2\n")]
    [InlineData("ms,\n,\nstep,ms\na,1\nb,2\n")]
    [InlineData("# step,ms\na,1\n# a pause\nb,2\n")]
    [InlineData("#Software: Exchange\n#Fields: step,ms\na,1\nb,2\n")]
    [InlineData("step,ms\n\na,1\n,\n  \nb,2\n,,,\n")]
    [InlineData("step,ms\na,1,\nb,2,,\n")]
    [InlineData("step,ms,\na,1,note\nb,2\n")]
    [InlineData("step,ms\na,1\n\uFEFF#TYPE System.Object\n\"Step\",\"ms\"\nb,2\n\u001A")]
    [InlineData("```\n| step | ms |\n|---|--:|\n| a | 1 |\n| b | 2 |\n```\n")]
    [InlineData("step,ms\n#Software: Exchange\n#Date: 2026-01-02\n#Fields: step,ms\na,1\nb,2\n")]
    [InlineData("ms,50,step\n1,0,a\n2,0,b\n")]
    public void A_table_reads_as_its_clean_twin(string text)
    {
        var reading = Read(text, "step+ms");
        Assert.Equal("a+1 b+2", reading.Cells);
        Assert.Empty(reading.Warnings);
    }

    [Theory]
    [InlineData("step;time, ms\na;1,5\nb;2,5\n", "time*", "1,5 2,5")]
    [InlineData("Nightly timings\nstep,timing\na,1\n", "*timing*", "1")]
    [InlineData("#,ms\n1,5\n", "m*", "5")]
    [InlineData("2023,2024\n1,2\n", "2024", "2")]
    [InlineData("n,ms\n\"a,\"\"b\"\"\r\nc\",1\n", "n+ms+n", "a,\"b\"\nc+1+a,\"b\"\nc")]
    [InlineData("n,ms\n# of users,1\n#2,2\n5\" disk,3\n", "n", "# of users #2 5\" disk")]
    [InlineData("[time],ms\n0,1\n", "[time]", "0")]
    [InlineData("step,ms\n", "ms", "")]
    [InlineData("", "ms", "")]
    [InlineData("\uFEFF \r\n\n", "ms", "")]
    public void Cells_hold_what_was_written(string text, string names, string expected) => Assert.Equal(expected, Read(text, names).Cells);

    [Fact]
    public void Lines_are_physical() => Assert.Equal([4, 7, 9], Read("Title\r\n\r\nn,ms\r\"a\nb\",1\n\nc,2\nn,ms\nd,3", "ms").Lines);

    [Theory]
    [InlineData("n,ms\na,1\nb,2,5\n", "line 3 ")]
    [InlineData("n,ms\na,1,5\nb,2,5\nc,3,5\n", "line 2 ")]
    [InlineData("n,ms,\na,1,5,\n", "line 2 ")]
    [InlineData("n,ms\n\n\"a,1\nb,2\n", "line 3 ")]
    [InlineData("n,ms\n\"a,1\n\"b\",2\n", "line 2 ")]
    public void A_row_that_may_be_shifted_is_refused(string text, string line) =>
        AssertRefused(ReadError.MalformedFile, line, () => Read(text, "ms"));

    [Theory]
    [InlineData("n,ms,ok\na,10,y\nb,2", "10", nameof(FileWarningKind.UnfinishedLastLine))]
    [InlineData("n,ms,ok\na\nb,2\nc,3,y\n", "<Absent> 2 3", nameof(FileWarningKind.ShortRows))]
    [InlineData("n,ms\na,1\nb,3\nTotal,4\nChecked,2\n", "1 3 4 2", nameof(FileWarningKind.TotalRow))]
    [InlineData("n,ms\na,1\nb,3\nTotal,4\nAverage:,2\nMax,3\n", "1 3", nameof(FileWarningKind.NotRecords))]
    [InlineData("n,ms\na,1\nTotal,1\nn,ms\nb,3\nTotal,3\n", "1 3", nameof(FileWarningKind.NotRecords))]
    [InlineData("ms,Name,Type\n1,/a,GET\n1,Aggregated,\n", "1", nameof(FileWarningKind.NotRecords))]
    [InlineData("Type,Name,ms\nGET,/a,1\n,Aggregated,1\n", "1", nameof(FileWarningKind.NotRecords))]
    [InlineData("ms,n\n--,-\n1,a\n\n(1 row affected)\n\nCompletion time: 2026-01-02\n", "1", nameof(FileWarningKind.NotRecords))]
    [InlineData("ms\n--\n1\n2\n\n(2 rows affected)\n", "1 2", nameof(FileWarningKind.NotRecords))]
    [InlineData(" n | ms\n---+----\n a |  1\n(1 row)\n", "1", nameof(FileWarningKind.NotRecords))]
    [InlineData(
        "+---+----+\n| n | ms |\n+---+----+\n| a |  1 |\n+---+----+\n1 row in set (0.00 sec)\n",
        "1",
        nameof(FileWarningKind.NotRecords)
    )]
    [InlineData("ms,n\n1,a\nEnd of report\n", "1", nameof(FileWarningKind.NotRecords))]
    [InlineData("\"(PDH-CSV 4.0)\",\"ms\"\n\"01/02/2026\",\"1\"\nBeenden, bitte warten...\n", "1", nameof(FileWarningKind.NotRecords))]
    [InlineData("n,ms\na,1\nb,2\nTOTAL,3\n\n", "1 2", nameof(FileWarningKind.NotRecords))]
    [InlineData("a,1\nn,ms\nb,2\n", "2", nameof(FileWarningKind.RowsAboveHeader))]
    public void A_doubtful_row_is_reported(string text, string expected, string warning)
    {
        var reading = Read(text, "ms");
        Assert.Equal(expected, reading.Cells);
        Assert.Equal(warning, Assert.Single(reading.Warnings).ToString());
    }

    [Fact]
    public void Total_is_a_label_when_it_is_not_only_last() =>
        Assert.Equal("1 2 3 4", Read("n,ms\na,1\ntotal,2\na,3\ntotal,4\n", "ms").Cells);

    [Fact]
    public void Functions_that_were_timed_are_no_summary() => AssertRead("1 2 3", "", Read("n,ms\nsort,1\nmin,2\nmax,3\n", "ms"));

    [Fact]
    public void A_table_of_only_aggregates_is_read() => AssertRead("1 2", "", Read("t,n,ms\n0,Aggregated,1\n1,Aggregated,2\n", "ms"));

    [Theory]
    [InlineData(",Aggregated", "GET,/a", "Pooled")]
    [InlineData("GET,/a", ",Aggregated", "Pooled")]
    [InlineData(",Aggregated", ",Aggregated", "")]
    [InlineData("GET,/a", "GET,/b", "")]
    public void A_Locust_history_warns_if_it_pools_endpoints_with_their_aggregate(string first, string second, string warning)
    {
        var text = $"Timestamp,User Count,Type,Name,ms\n1,5,{first},1\n1,5,{second},2\n2,5,{first},3\n2,5,{second},4\n";
        AssertRead("1 2 3 4", warning, Read(text, "ms"));
    }

    [Fact]
    public void An_empty_file_is_named() => AssertRead("", "EmptyFile", Read(" \n", "ms"));

    [Theory]
    [InlineData("Title\n\nstep;time\na;1,5\n", "ms")]
    [InlineData("step,time\n", "ms")]
    [InlineData("step,time\nms,1\n", "ms")]
    [InlineData("step,time\na,1\n", "")]
    public void A_lacking_column_lists_those_that_exist(string text, string name) =>
        AssertRefused(ReadError.PropertyNotFound, "step, time.", () => Read(text, name));

    [Fact]
    public void Part_of_a_name_does_not_change_the_delimiter() =>
        AssertRefused(ReadError.PropertyNotFound, "step, time, ms.", () => Read("step;time, ms\na;1,5\nb;2,5\n", "ms"));

    [Fact]
    public void An_optional_column_may_be_lacking() =>
        Assert.Equal("1+<Absent>", Read("n,ms\na,1\n", Want("ms+unit") with { FirstOptional = 1 }).Cells);

    [Fact]
    public void A_wildcard_must_fit_one_column() =>
        AssertRefused(ReadError.AmbiguousProperty, "p50, p90", () => Read("p50,p90\n1,2\n", "p*"));

    [Fact]
    public void A_given_delimiter_overrides_detection() =>
        Assert.Equal("1;2", Read("a;b ms\nx;y 1;2\n", Want("ms") with { Delimiter = ' ' }).Cells);

    [Theory]
    [InlineData('x')]
    [InlineData('"')]
    [InlineData('\n')]
    public void An_unusable_delimiter_is_refused(char delimiter) =>
        AssertRefused(ReadError.MalformedFile, "-Delimiter", () => Read("ms\n1\n", Want("ms") with { Delimiter = delimiter }));

    [Fact]
    public void Performance_Monitor_may_have_thousands_of_columns()
    {
        var counters = Enumerable.Range(0, 3000).ToList();
        var header = "\"(PDH-CSV 4.0)\"" + string.Concat(counters.Select(i => $@",""\\HOST\Process(p{i})\% Processor Time"""));
        var row = "\r\n\"01/02/2026 10:00:00.000\"" + string.Concat(counters.Select(i => $",\"{i}\""));
        Assert.Equal("2999 2999", Read(header + row + row, @"*(p2999)\% Processor Time").Cells);
    }

    [Theory]
    [InlineData("Title\n\nn,ms\na,1\n")]
    [InlineData("# n,ms\na,1\n")]
    public void A_whole_record_pairs_names_with_fields(string text) =>
        Assert.Equal(
            new KeyValuePair<string, object>[] { new("n", "a"), new("ms", "1") },
            Assert.Single(Read(text, new FileRequest([]) { WholeRecords = true }).Wholes)
        );
}
