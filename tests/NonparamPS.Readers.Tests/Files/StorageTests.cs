using System.IO.Compression;
using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class StorageTests
{
    private static readonly byte[] First = Gzip("ms\n1\n2\n");
    private static readonly byte[] Members = [.. First, .. Gzip("3\n4\n")];

    [Fact]
    public void Every_gzip_member_is_read() => Assert.Equal("1 2 3 4", Read(Members, Want("ms")).Cells);

    [Theory]
    [InlineData(CompressionLevel.NoCompression)]
    [InlineData(CompressionLevel.Optimal)]
    public void Gzip_members_may_straddle_any_buffer(CompressionLevel level)
    {
        var values = Enumerable.Range(0, 100_000).ToList();
        byte[] packed = [.. values.Chunk(37).Append(values.ToArray()).SelectMany(chunk => Gzip(string.Join('\n', chunk) + "\n", level))];
        Assert.Equal(string.Join(' ', values.Concat(values)), Read(packed, Want("")).Cells);
    }

    [Fact]
    public void Gzip_that_is_still_open_gives_its_whole_lines()
    {
        var packed = Gzip("ms\n100\n200\n300\n", CompressionLevel.NoCompression);
        string[] allowed = ["", "100", "100 200", "100 200 300"];
        var readings = Enumerable.Range(3, packed.Length - 3).Select(length => Read(packed.Take(length).ToArray(), Want("ms"))).ToList();
        Assert.All(readings, reading => Assert.Contains(FileWarningKind.UnfinishedLastLine, reading.Warnings));
        Assert.Equal(allowed, readings.Select(reading => reading.Cells).Distinct());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(512)]
    [InlineData(100_000)]
    public void Padding_after_gzip_members_is_ignored(int zeros) =>
        AssertRead("1 2 3", "", Read([.. First, .. new byte[zeros], .. Gzip("3\n"), .. new byte[zeros]], Want("ms")));

    [Theory]
    [InlineData(-8)]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(11)]
    public void Corrupt_gzip_is_refused(int fromSecondMember)
    {
        byte[] damaged = [.. Members];
        damaged[First.Length + fromSecondMember] ^= 0x55;
        AssertRefused(ReadError.MalformedFile, "gzip", () => Read(damaged, Want("ms")));
    }

    [Fact]
    public void A_log_may_be_held_open_by_its_writer()
    {
        using var file = new TestFile("ms\n1\n");
        using var writer = new FileStream(file.Path, FileMode.Append, FileAccess.Write, FileShare.Read);
        Assert.Equal("1", file.Read(Want("ms")).Cells);
    }

    [Fact]
    public void Progress_rises_to_one()
    {
        using var file = new TestFile(Repeat("1\n", 200_000));
        using var reader = RecordReader.Open(file.Path, Want(""));
        Assert.InRange(reader.Progress, 0, 0.5);
        while (reader.Read()) { }

        Assert.Equal(1, reader.Progress);
    }

    [Fact]
    public void Other_kinds_of_file_are_named()
    {
        var noise = new byte[2000];
        new Random(1).NextBytes(noise);
        AssertRefused(ReadError.MalformedFile, "Excel", () => Read("PK\u0003\u0004rest", "ms"));
        AssertRefused(ReadError.UnreadableFile, "HTML", () => Read("<!DOCTYPE html>\n<html></html>", "ms"));
        AssertRefused(ReadError.UnreadableFile, "not text", () => Read(noise, Want("ms")));
    }

    [Fact]
    public void A_path_must_name_a_file()
    {
        var missing = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        AssertRefused(ReadError.PathNotFound, missing, () => RecordReader.Open(missing, Want("")));
        AssertRefused(ReadError.UnreadableFile, "directory", () => RecordReader.Open(Path.GetTempPath(), Want("")));
    }
}
