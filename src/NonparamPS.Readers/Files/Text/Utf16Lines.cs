using System.Runtime.InteropServices;
using System.Text;

namespace NonparamPS.Readers;

/// <summary>
/// Finds the line at which a file changes between UTF-16 and a narrow encoding. Windows PowerShell appends UTF-16 with
/// <c>&gt;&gt;</c> and narrow text with Add-Content, whatever the file already holds.
/// </summary>
internal static class Utf16Lines
{
    private const byte LineFeed = (byte)'\n';

    /// <summary>Fewer bytes without a zero among them may well be a word of Chinese.</summary>
    private const int ShortestNarrowText = 12;

    /// <summary>The byte order of the line that begins here, or null if it is not UTF-16.</summary>
    public static Encoding? EncodingOf(ReadOnlySpan<byte> bytes)
    {
        if (bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
        {
            return bytes[0] == 0xFF ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        var zerosAtEven = 0;
        var zerosAtOdd = 0;
        var length = Math.Min(bytes.Length, EncodingDetector.Evidence) / 2 * 2;
        for (var at = 0; at < length; at += 2)
        {
            switch (bytes.Slice(at, 2))
            {
                case [0, 0] or [(byte)'\r', LineFeed]:
                    return null;
                case [LineFeed, 0]:
                    return zerosAtOdd > zerosAtEven ? Encoding.Unicode : null;
                case [0, LineFeed]:
                    return zerosAtEven > zerosAtOdd ? Encoding.BigEndianUnicode : null;
                case [_, 0]:
                    zerosAtOdd++;
                    break;
                case [0, _]:
                    zerosAtEven++;
                    break;
            }
        }

        var isMostlyAscii = zerosAtOdd > 1 && 4 * zerosAtOdd > length;
        return isMostlyAscii ? Encoding.Unicode : null;
    }

    /// <summary>Whether the line that begins here, in a file that was UTF-16 so far, is narrow.</summary>
    public static bool IsNarrow(ReadOnlySpan<byte> bytes)
    {
        if (bytes is [] or [0, ..] or [_, 0, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
        {
            return false;
        }

        var ahead = bytes.Slice(0, Math.Min(bytes.Length, EncodingDetector.Evidence));
        var zero = ahead.IndexOf((byte)0);
        var run = zero < 0 ? ahead : ahead.Slice(0, zero);

        // As one UTF-16 unit, CR LF is U+0A0D, which is no character.
        if (run.IndexOf("\r\n"u8) >= 0)
        {
            return true;
        }

        var text = Encoding.UTF8.GetString(run.ToArray());
        if (zero < 0 && text.All(character => character is '\n' or '.' or (>= '0' and <= '9')))
        {
            return true;
        }

        var isText = !BinaryFormats.HasManyControls(text.AsSpan(), null) && EncodingDetector.IsMostlyUtf8(run);
        var lineFeed = run.LastIndexOf(LineFeed);
        var endsLine = lineFeed > 0 && lineFeed < run.Length - 1 && run[lineFeed - 1] is >= (byte)'0' and <= (byte)'9';
        return isText && (run.Length >= ShortestNarrowText ? zero < 0 || lineFeed > 0 : endsLine);
    }

    /// <summary>The bytes up to the first line that does not begin with a Latin letter in UTF-16, and so needs a closer look.</summary>
    public static int CountPlainlyWide(ReadOnlySpan<byte> bytes, bool isBigEndian, out bool endsLine)
    {
        var units = MemoryMarshal.Cast<byte, char>(bytes);
        var lineFeed = isBigEndian == BitConverter.IsLittleEndian ? '\u0A00' : '\n';
        var highByte = isBigEndian ? 0 : 1;
        var count = 0;
        while (units.Slice(count).IndexOf(lineFeed) is >= 0 and var end)
        {
            count += end + 1;
            if (count == units.Length || bytes[(2 * count) + highByte] != 0)
            {
                endsLine = true;
                return 2 * count;
            }
        }

        endsLine = false;
        return units.IsEmpty ? bytes.Length : 2 * units.Length;
    }
}
