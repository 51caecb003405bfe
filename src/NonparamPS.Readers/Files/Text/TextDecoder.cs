using System.Text;

namespace NonparamPS.Readers;

/// <summary>Turns bytes into characters. Without a mark or a name, the choice waits for the first byte that is not ASCII.</summary>
internal sealed class TextDecoder
{
    /// <summary>Stands for bytes that are not valid in the encoding. Unicode keeps this character out of text.</summary>
    public const char Invalid = '\uFFFF';

    private const int RoomForCarriedBytes = 16;
    private readonly FileReport report;
    private Window<byte> bytes;
    private Decoder? decoder;
    private bool guessed;

    public TextDecoder(Window<byte> bytes, Encoding? named, FileReport report)
    {
        this.bytes = bytes;
        this.report = report;
        var start = bytes.Peek(EncodingDetector.Evidence);
        if (BinaryFormats.Describe(start) is { } binary)
        {
            throw report.Unreadable(binary);
        }

        if ((EncodingDetector.FromByteOrderMark(start) ?? named ?? EncodingDetector.FromZeroBytes(start)) is { } known)
        {
            Use(known);
        }
    }

    public Encoding Encoding { get; private set; } = Encoding.ASCII;

    public bool IsUtf8SoFar => !guessed && (decoder is null || Encoding.CodePage == Encoding.UTF8.CodePage);

    /// <summary>Goes on, in the same encoding, with the bytes from the start of another line.</summary>
    public void ContinueWith(Window<byte> rest)
    {
        bytes = rest;
        decoder?.Reset();
    }

    /// <summary>Returns how many characters were written, which is 0 only at the end.</summary>
    public int Decode(char[] buffer, int offset, int count)
    {
        while (true)
        {
            var held = bytes.Peek(1);
            held = held.Slice(0, Math.Min(held.Length, count - RoomForCarriedBytes));
            var length = decoder is null ? EncodingDetector.CountLeadingAscii(held) : held.Length;
            if (length == 0 && !held.IsEmpty)
            {
                ChooseUtf8OrLegacy();
                continue;
            }

            var taken = bytes.Take(length);
            var written = decoder?.GetChars(taken.Array!, taken.Offset, length, buffer, offset, flush: length == 0)
                ?? Encoding.GetChars(taken.Array!, taken.Offset, length, buffer, offset);
            if (written > 0 || length == 0)
            {
                return written;
            }
        }
    }

    private void ChooseUtf8OrLegacy()
    {
        if (EncodingDetector.IsMostlyUtf8(bytes.Peek(EncodingDetector.Evidence)))
        {
            Use(Encoding.UTF8, new StrayByteFallback(WarnOfGuess));
        }
        else
        {
            Use(EncodingName.Ansi);
            WarnOfGuess(Encoding);
        }
    }

    private void Use(Encoding encoding, DecoderFallback? fallback = null)
    {
        Encoding = (Encoding)encoding.Clone();
        Encoding.DecoderFallback = fallback ?? new DecoderReplacementFallback(Invalid.ToString());
        decoder = Encoding.GetDecoder();
    }

    private void WarnOfGuess(Encoding guess)
    {
        if (!guessed)
        {
            guessed = true;
            report.Warn(
                FileWarningKind.GuessedEncoding,
                $"{report.Path} has text that is not UTF-8, which was read as {guess.WebName}. If names look wrong, give -Encoding."
            );
        }
    }
}
