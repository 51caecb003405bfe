using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class AlignedTests
{
    private const string FormatTable = """

        Server name     Took Started             Run
        -----------     ---- -------             ---
        web server 1 1200 ms 01/02/2026 10:00:00   1
        db              3 ms                       2
                        4 ms 01/02/2026 10:00:02   3

        """;

    private const string Vmstat = """
        procs ---memory--- -system-- -----timestamp-----
         r  b  swpd   free   in   cs                 UTC
         1  0     0 250010   41   80 2026-01-01 10:00:00
         0  0     0 25002000 4200 85000 2026-01-01 10:00:01
        procs ---memory--- -system-- -----timestamp-----
         r  b  swpd   free   in   cs                 UTC
         0  0     0 250030   43   90 2026-01-01 10:00:02

        """;

    private const string Iostat = """
        Linux 6.1.0 (host) 	2026-01-02 	_x86_64_	(2 CPU)

        2026-01-02T10:00:00+0000
        avg-cpu:  %user   %idle
                   1.00   99.00

        Device:            tps    kB_read/s
        sda               1.50         5.00
        sdb               2.50         5.00


        2026-01-02T10:00:05+0000
        avg-cpu:  %user   %idle
                   2.00   98.00

        Device:            tps    kB_read/s
        sda               3.50         5.00

        """;

    private const string Sar = """
        Linux 6.1.0 (host) 	01/31/2026 	_x86_64_	(2 CPU)

        11:40:01 PM     CPU     %user     %idle
        11:50:01 PM     all      1.50     80.00

        11:55:00 PM  LINUX RESTART	(2 CPU)

        11:56:01 PM     CPU     %user     %idle
        12:00:01 AM     all      2.50     80.00
        Average:        all      2.00     80.00

        11:40:01 PM    proc/s   cswch/s     other
        11:50:01 PM      7.00      8.00      9.00
        Average:         7.00      8.00      9.00

        """;

    [Theory]
    [InlineData(FormatTable, "Took+Server name+Run", "1200 ms+web server 1+1 3 ms+db+2 4 ms++3", "")]
    [InlineData(FormatTable, "Started", "01/02/2026 10:00:00  01/02/2026 10:00:02", "")]
    [InlineData(
        "\e[32;1mName  Ms\e[0m\n\e[32;1m----  --\e[0m\na    1,5\n\n\n   Host: b\n\nName   Ms\n----   --\n測定 22,5\n",
        "Ms+Name",
        "1,5+a 22,5+測定",
        "NotRecords"
    )]
    [InlineData(
        "query      ms\n---------- -----\nget  a 1   120\nNULL       NULL\n\n(2 rows affected)\n",
        "ms+query",
        "120+get  a 1 NULL+NULL",
        "NotRecords"
    )]
    [InlineData("Name  Ms\n----  --\na      1\nb      3\nTotal  4\n", "Ms", "1 3", "NotRecords")]
    [InlineData(Vmstat, "cs+UTC", "80+2026-01-01 10:00:00 85000+2026-01-01 10:00:01 90+2026-01-01 10:00:02", "")]
    [InlineData(Iostat, "tps+Device", "1.50+sda 2.50+sdb 3.50+sda", "NotRecords")]
    [InlineData(Iostat, "%user+Time", "1.00+2026-01-02T10:00:00+0000 2.00+2026-01-02T10:00:05+0000", "NotRecords")]
    [InlineData(Sar, "%user+Time", "1.50+2026-01-31T23:50:01 2.50+2026-02-01T00:00:01", "NotRecords")]
    [InlineData(Sar, "cswch/s", "8.00", "NotRecords")]
    [InlineData(
        "NAME    CPU %    MEM USAGE / LIMIT\nweb     1.5%     5MiB / 2GiB\ndb      2.5%     6MiB / 2GiB\n",
        "CPU %+NAME",
        "1.5%+web 2.5%+db",
        ""
    )]
    [InlineData("  PID %CPU COMMAND\n    1  0.5 init\n   22  1.5 pwsh -File a.ps1\n", "%CPU+COMMAND", "0.5+init 1.5+pwsh -File a.ps1", "")]
    [InlineData(
        "Filesystem  Used Use% Mounted on\n/dev/sda1    120  40% /\ntmpfs          0   0% /dev/shm\n",
        "Used+Mounted on",
        "120+/ 0+/dev/shm",
        ""
    )]
    [InlineData("n\u00A0   ms\na 1\u00A0234\n", "ms", "1\u00A0234", "")]
    [InlineData("VSZ RSS TTY COMMAND\n 10   1 ?   init\n2000000 22000 ? pwsh -File a.ps1\n", "RSS", "1 22000", "")]
    [InlineData("n ms\na 1\nb timeout\nc 3\n", "ms", "1 timeout 3", "")]
    [InlineData("tps rtps\n1 2\n\nDEV tps\nsda 9\n", "tps", "1", "OtherTable")]
    public void The_wanted_table_is_found_and_split(string text, string names, string expected, string warnings) =>
        AssertRead(expected, warnings, Read(text, names));

    [Fact]
    public void A_space_as_the_delimiter_means_runs_of_spaces_here() =>
        Assert.Equal("250010 25002000 250030", Read(Vmstat, Want("free") with { Delimiter = ' ' }).Cells);

    [Fact]
    public void Lines_are_physical() => Assert.Equal([3, 4, 7], Read(Vmstat, "cs").Lines);

    [Fact]
    public void A_half_written_last_line_is_left_out() => Assert.Equal("1", Read("  a   b   c\n  1   2   3\n  4   5", "a").Cells);

    [Fact]
    public void A_lacking_column_lists_those_of_every_table() =>
        AssertRefused(
            ReadError.PropertyNotFound,
            "aligned columns, has no column 'ms'. Name one of these: %user, %idle, Time, Device, tps",
            () => Read(Iostat, "ms")
        );

    [Theory]
    [InlineData(FormatTable, "Server name, Took, Started, Run.")]
    [InlineData(Vmstat, "r, b, swpd, free, in, cs, UTC.")]
    [InlineData(Sar, "Time, CPU, %user, %idle, proc/s")]
    public void The_format_is_recognized_without_a_right_name(string text, string names) =>
        AssertRefused(ReadError.PropertyNotFound, names, () => Read(text, "ms"));

    [Fact]
    public void Columns_of_different_tables_are_not_joined() =>
        AssertRefused(ReadError.PropertyNotFound, "has no column", () => Read(Iostat, "tps+%user"));
}
