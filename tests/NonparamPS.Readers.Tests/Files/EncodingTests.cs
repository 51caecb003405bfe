using System.Text;
using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class EncodingTests
{
    private const string Table = "tâche;durée\r\n測定😀;1\r\n";

    [Theory]
    [InlineData("utf8")]
    [InlineData("unicode")]
    [InlineData("bigendianunicode")]
    [InlineData("utf32")]
    [InlineData("bigendianutf32")]
    public void Unicode_is_detected_with_or_without_a_mark(string name)
    {
        var encoding = EncodingName.Parse(name);
        Assert.Equal("測定😀+1", Read(encoding.GetBytes(Table), Want("tâche+durée")).Cells);
        Assert.Equal("測定😀+1", Read(encoding.GetBytes('\uFEFF' + Table), Want("tâche+durée")).Cells);
    }

    [Theory]
    [InlineData("\r\n", "", 1)]
    [InlineData("\r\n", "\uFEFF", 2)]
    [InlineData("\n", "", 3)]
    [InlineData("\n", "\uFEFF", 20_000)]
    [InlineData("\r\n", "", 20_001)]
    public void Narrow_text_and_UTF16_may_alternate(string lineEnd, string mark, int linesInPart)
    {
        string Part(int part) => Repeat($"é {part}0{lineEnd}", linesInPart);
        foreach (var wide in new[] { Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            for (var first = 1; first <= 2; first++)
            {
                var parts = Enumerable.Range(first, 4).ToList();
                byte[] content =
                [
                    .. parts.SelectMany(part => part % 2 == 0 ? wide.GetBytes(mark + Part(part)) : Encoding.UTF8.GetBytes(Part(part))),
                ];
                var expected = string.Concat(parts.Select(part => Repeat($"{part}0 ", linesInPart))).TrimEnd();
                AssertRead(expected, "MixedEncodings", Read(content, Want("ms") with { Pattern = @"^é (?<ms>\d+)$" }));
            }
        }
    }

    [Fact]
    public void Chinese_in_UTF16_is_not_taken_for_narrow_text() =>
        AssertRead("上海+1 测上+2 中+3", "", Read(Encoding.Unicode.GetBytes("\uFEFFn,ms\n上海,1\n测上,2\n中,3"), Want("n+ms")));

    [Fact]
    public void A_late_legacy_byte_keeps_labels_apart()
    {
        var reading = Read(
            [.. Encoding.ASCII.GetBytes("n,ms\n" + Repeat("a,1\n", 50_000)), 0xE9, .. "x,1\n"u8, 0xE8, .. "x,1\n"u8],
            Want("n")
        );
        Assert.EndsWith(EncodingName.Ansi.GetString([0xE9, .. "x "u8, 0xE8, .. "x"u8]), reading.Cells);
        Assert.Equal([FileWarningKind.GuessedEncoding], reading.Warnings);
    }

    [Fact]
    public void A_stray_byte_in_UTF8_is_Western() =>
        Assert.Equal("été été", Read([.. "n,ms\nété,1\nét"u8, 0xE9, .. ",2\n"u8], Want("n")).Cells);

    [Fact]
    public void Characters_may_straddle_any_buffer() =>
        Assert.Equal(Repeat("測😀 ", 40_000).TrimEnd(), Read("n,ms\r\n" + Repeat("測😀,10\r\n", 40_000), "n").Cells);

    [Fact]
    public void A_given_encoding_overrides_detection_but_not_a_mark()
    {
        var request = Want("n") with { Encoding = EncodingName.Parse("shift_jis") };
        Assert.Equal("ポ表", Read(request.Encoding.GetBytes("n|ms\nポ表|1\n"), request).Cells);
        Assert.Equal("ポ表", Read("\uFEFFn|ms\nポ表|1\n", request).Cells);
    }

    [Fact]
    public void Bytes_that_are_not_in_the_given_encoding_are_refused() =>
        AssertRefused(ReadError.InvalidEncoding, "line 3 ", () =>
            Read([.. "n,ms\r\na,1\r\n"u8, 0xE9, .. ",2\n"u8], Want("n") with { Encoding = Encoding.UTF8 })
        );

    [Fact]
    public void Padding_never_joins_numbers() => Assert.Equal("1 5", Read("1" + Repeat("\0", 100_000) + "5\n", "").Cells);

    [Theory]
    [InlineData("UTF-8", 65001)]
    [InlineData("utf8BOM", 65001)]
    [InlineData("ascii", 20127)]
    [InlineData("latin1", 28591)]
    [InlineData("iso-8859-2", 28592)]
    [InlineData("windows-1252", 1252)]
    [InlineData("cp1251", 1251)]
    [InlineData(" 850 ", 850)]
    [InlineData("shift_jis", 932)]
    public void Names_give_their_code_page(string name, int codePage) => Assert.Equal(codePage, EncodingName.Parse(name).CodePage);

    [Theory]
    [InlineData("ansi")]
    [InlineData("oem")]
    public void The_code_pages_of_the_machine_extend_ASCII(string name) => Assert.Equal("ms", EncodingName.Parse(name).GetString("ms"u8));

    [Theory]
    [InlineData("klingon")]
    [InlineData("99999")]
    [InlineData("")]
    public void An_unknown_name_is_refused(string name) =>
        AssertRefused(ReadError.InvalidEncoding, $"'{name}'", () => EncodingName.Parse(name));
}
