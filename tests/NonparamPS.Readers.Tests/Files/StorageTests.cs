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
    public void Gzip_cut_inside_a_member_is_refused() =>
        Assert.All(Enumerable.Range(2, Members.Length - 2).Where(length => length != First.Length), length =>
            AssertRefused(ReadError.MalformedFile, "gzip", () => Read(Members[..length], Want("ms")))
        );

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
        AssertRefused(ReadError.UnreadableFile, "Excel", () => Read("PK\u0003\u0004rest", "ms"));
        AssertRefused(ReadError.UnreadableFile, "XML", () => Read("<?xml version=\"1.0\"?>\n<testResults/>", "ms"));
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
