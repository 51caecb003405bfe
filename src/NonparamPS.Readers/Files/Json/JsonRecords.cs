using System.Text;

namespace NonparamPS.Readers;

/// <summary>Steps over what lies between JSON records (space, comments, commas, the outer array) and holds the next as UTF-8.</summary>
internal sealed class JsonRecords
{
    private const int MostBytesPerCharacter = 4;
    private readonly TextSource source;
    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();
    private readonly Window<byte> bytes;
    private long arrayLine;
    private int arrays;
    private bool afterValue;

    public JsonRecords(TextSource source, bool isResumed)
    {
        this.source = source;
        bytes = new Window<byte>(Encode);
        Line = source.NextLine;
        afterValue = isResumed;
    }

    public long Line { get; private set; }

    /// <summary>The text from the start of the next record, which may end before the record does.</summary>
    public ReadOnlySpan<byte> Held => bytes.Held;

    /// <summary>Whether all that is left is part of a line of JSON Lines.</summary>
    public bool IsAtUnfinishedLine => !InArray && afterValue && Held.IndexOf((byte)'\n') < 0;

    private bool InArray => arrayLine > 0;

    /// <summary>Whether text begins as JSON does, and not as a header such as <c>[ms]</c> or a GUID.</summary>
    public static bool Begin(ReadOnlySpan<char> text)
    {
        text = SkipRemarks(text);
        var inside = text.IsEmpty ? text : SkipRemarks(text.Slice(1));
        return text switch
        {
            ['{', ..] => inside is [] or ['"' or '\'' or '}', ..] || inside.FirstLine().IndexOf(':') is > 0 and < 30,
            ['[', ..] => inside is [] or ['{' or '[' or ']' or '"' or '-' or (>= '0' and <= '9'), ..]
                || inside.Begins("null")
                || inside.Begins("true")
                || inside.Begins("false")
                || inside.Begins("NaN"),
            _ => false,
        };
    }

    public bool MoveToRecord()
    {
        while (true)
        {
            switch (bytes.Peek(2))
            {
                case []:
                    return InArray
                        ? throw Malformed(arrayLine, "the array that starts there never ends. Check that the file is complete.")
                        : false;
                case [(byte)' ' or (byte)'\t' or (byte)'\n', ..]:
                    Consume(1);
                    break;
                case [(byte)'/', (byte)'/', ..] or [(byte)'`', (byte)'`', ..]:
                    SkipPast("\n"u8);
                    break;
                case [(byte)'/', (byte)'*', ..]:
                    SkipBlockComment();
                    break;
                case [(byte)',', ..] when afterValue:
                    afterValue = !InArray;
                    Consume(1);
                    break;
                case [(byte)'[', ..] when !InArray:
                    (arrayLine, afterValue) = (Line, false);
                    arrays++;
                    Consume(1);
                    break;
                case [(byte)']', ..] when InArray:
                    arrayLine = 0;
                    Consume(1);
                    break;
                case [_, ..] when InArray && afterValue:
                    throw Malformed(Line, "a comma is missing between two elements. Mend the JSON or, for a text log, give -Pattern.");
                case [not (byte)'{', ..] when !InArray || arrays > 1:
                    throw Malformed(
                        Line,
                        "a JSON object should start there. Save one array, or one object per line; for a text log, give -Pattern."
                    );
                default:
                    return true;
            }
        }
    }

    /// <summary>Doubles what is held; false at the end of the file.</summary>
    public bool HoldMore()
    {
        var held = Held.Length;
        return held > Limits.RecordLength
            ? throw source.Report.TooLong(Line)
            : bytes.Peek(Math.Min(2 * held, Limits.RecordLength + 1)).Length > held;
    }

    /// <summary>Python writes a missing number as a bare NaN, which is not JSON. A blank string is as long, and as missing.</summary>
    /// <returns>Whether the record is worth parsing again.</returns>
    public bool ReplaceBareNaNs()
    {
        var start = bytes.Take(0);
        var text = start.Array.AsSpan(start.Offset, Held.Length);
        var (inString, replaced) = (false, false);
        for (var at = 0; at < text.Length; at += text[at] == '\\' ? 2 : 1)
        {
            if (!inString && text.Slice(at).StartsWith("NaN"u8))
            {
                "\" \""u8.CopyTo(text.Slice(at));
                replaced = true;
            }

            inString ^= text[at] == '"';
        }

        return replaced || (Held is [.., (byte)'N'] or [.., (byte)'N', (byte)'a'] && HoldMore());
    }

    /// <summary>The record stays valid until <see cref="MoveToRecord"/>.</summary>
    public ArraySegment<byte> TakeRecord(int length)
    {
        afterValue = true;
        return Consume(length);
    }

    private static ReadOnlySpan<char> SkipRemarks(ReadOnlySpan<char> text)
    {
        while ((text = text.TrimStart()) is ['/', '/' or '*', ..] or ['`', '`', '`', ..])
        {
            text = text[1] == '*' && text.IndexOf("*/".AsSpan()) is >= 0 and var end ? text.Slice(end + 2) : text.AfterFirstLine();
        }

        return text;
    }

    private ReadException Malformed(long line, string causeAndCure) => source.Report.Error(ReadError.MalformedFile, line, causeAndCure);

    private ArraySegment<byte> Consume(int length)
    {
        Line += Held.Slice(0, length).Count((byte)'\n');
        return bytes.Take(length);
    }

    private void SkipBlockComment()
    {
        var line = Line;
        if (!SkipPast("*/"u8))
        {
            throw Malformed(line, "the comment that starts there never ends. Close it with */.");
        }
    }

    private bool SkipPast(ReadOnlySpan<byte> mark)
    {
        while (!bytes.Peek(mark.Length).IsEmpty && !Held.StartsWith(mark))
        {
            Consume(1);
        }

        return Consume(Math.Min(mark.Length, Held.Length)).Count > 0;
    }

    private int Encode(byte[] buffer, int offset, int count)
    {
        while (source.Take(count / MostBytesPerCharacter) is { Count: > 0 } text)
        {
            if (encoder.GetBytes(text.Array!, text.Offset, text.Count, buffer, offset, flush: false) is > 0 and var written)
            {
                return written;
            }
        }

        return 0;
    }
}
