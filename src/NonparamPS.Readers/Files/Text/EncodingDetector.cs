using System.Text;
using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>Tells encodings apart by their bytes.</summary>
internal static class EncodingDetector
{
    public const int Evidence = 4096;

    /// <summary>Digits, delimiters and line ends are more than this share of a table in any script; stray zero bytes are fewer.</summary>
    private const double TellingShare = 0.2;

    public static Encoding? FromByteOrderMark(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => EncodingName.BigEndianUtf32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    /// <summary>UTF-16 or UTF-32, from the zero bytes that go with digits, delimiters and line ends in any script.</summary>
    public static Encoding? FromZeroBytes(ReadOnlySpan<byte> start)
    {
        var length = Math.Min(start.Length, Evidence);
        while (length > 0 && start[length - 1] == 0)
        {
            length--;
        }

        start = start.Slice(0, length);
        if (start.IndexOf((byte)0) < 0)
        {
            return null;
        }

        if (ShareOfSingleBytes(start, width: 4, at: 0) > TellingShare)
        {
            return Encoding.UTF32;
        }

        if (ShareOfSingleBytes(start, width: 4, at: 3) > TellingShare)
        {
            return EncodingName.BigEndianUtf32;
        }

        return (ShareOfSingleBytes(start, width: 2, at: 0) - ShareOfSingleBytes(start, width: 2, at: 1)) switch
        {
            > TellingShare => Encoding.Unicode,
            < -TellingShare => Encoding.BigEndianUnicode,
            _ => null,
        };
    }

    /// <summary>The legacy code page that XML declares. A claim of Unicode is not trusted: saving text often falsifies it.</summary>
    public static Encoding? FromXmlDeclaration(ReadOnlySpan<byte> start)
    {
        if (!start.StartsWith("<?xml"u8))
        {
            return null;
        }

        var declaration = Encoding.ASCII.GetString(start.Slice(0, Math.Max(0, start.IndexOf((byte)'>'))).ToArray());
        var name = Regex.Match(declaration, @"encoding=[""']([\w-]+)").Groups[1].Value;
        return name.AsSpan().Is("ISO-8859-1") ? EncodingName.Western : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    /// <summary>Text in a legacy code page is valid UTF-8 only here and there, by accident.</summary>
    public static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var text = Encoding.UTF8.GetString(bytes.ToArray());
        var invalid = text.AsSpan().Count('\uFFFD') - CountWrittenReplacements(bytes);
        return text.Count(character => character > 0x7F) >= 2 * invalid;
    }

    public static int CountLeadingAscii(ReadOnlySpan<byte> bytes)
    {
#if NET
        return bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var first ? first : bytes.Length;
#else
        var count = 0;
        while (count < bytes.Length && bytes[count] <= 0x7F)
        {
            count++;
        }

        return count;
#endif
    }

    private static int CountWrittenReplacements(ReadOnlySpan<byte> bytes)
    {
        var count = 0;
        for (int at; (at = bytes.IndexOf("\uFFFD"u8)) >= 0; bytes = bytes.Slice(at + 1))
        {
            count++;
        }

        return count;
    }

    /// <summary>The share of code units that are zero but for the byte at this position.</summary>
    private static double ShareOfSingleBytes(ReadOnlySpan<byte> bytes, int width, int at)
    {
        var units = bytes.Length / width;
        var count = 0;
        for (var unit = 0; unit < units; unit++)
        {
            var code = bytes.Slice(unit * width, width);
            count += code[at] != 0 && code.Count((byte)0) == width - 1 ? 1 : 0;
        }

        return count / (double)Math.Max(1, units);
    }
}
