using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>The cleaned text of a file, to look ahead in or to consume, with the number of the line that comes next.</summary>
internal sealed class TextSource : IDisposable
{
    private readonly FileBytes file;
    private readonly TextDecoder decoder;
    private TextCleaner cleaner;
    private Window<char> text;

    public TextSource(string path, FileRequest request)
    {
        Report = new FileReport(path);
        file = new FileBytes(Report, request.Cancellation);
        try
        {
            decoder = new TextDecoder(file.OpenContent(), request.Encoding, Report);
            cleaner = new TextCleaner(decoder, Report, NextLine);
            text = new Window<char>(cleaner.Read);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public FileReport Report { get; }

    public double Progress => file.Progress;

    public long NextLine { get; private set; } = 1;

    /// <summary>Whether the line last read had a line end; only the last of a file can lack one.</summary>
    public bool LineWasEnded { get; private set; }

    /// <summary>Whether, as far as it has been seen, the file is UTF-8 whose lines can be found by counting LFs.</summary>
    public bool IsPlain => file.CanJump && decoder.IsUtf8SoFar && !cleaner.SawBareReturn;

    public void JumpTo(LineStart start)
    {
        decoder.ContinueWith(file.ContentFrom(start.Offset));
        NextLine = start.Line;
        cleaner = new TextCleaner(decoder, Report, NextLine);
        text = new Window<char>(cleaner.Read);
    }

    public ReadOnlySpan<char> Peek(int count)
    {
        var held = text.Peek(count);
        return held.Slice(0, Math.Min(count, held.Length));
    }

    /// <summary>So many whole lines, or fewer once they are long enough or would be longer than a record may be.</summary>
    public ReadOnlySpan<char> PeekLines(int count, int enough)
    {
        var length = 0;
        for (var line = 0; line < count && length < enough && EndOfLine(length) is var end && end <= Limits.RecordLength; line++)
        {
            length = Math.Min(end + 1, text.Held.Length);
        }

        return length > 0 || text.Held.IsEmpty ? text.Held.Slice(0, length) : throw Report.TooLong(NextLine);
    }

    /// <summary>Consumes at most this many characters, and none only at the end.</summary>
    public ArraySegment<char> Take(int most)
    {
        var taken = text.Take(Math.Min(most, text.Peek(1).Length));
        NextLine += ((ReadOnlySpan<char>)taken.AsSpan()).Count('\n');
        return taken;
    }

    /// <summary>The line stays valid until the source is used again.</summary>
    [MethodImpl(Jit.Optimized)]
    public bool ReadLine(out ArraySegment<char> line)
    {
        var length = EndOfLine(0);
        line = length <= Limits.RecordLength ? text.Take(length) : throw Report.TooLong(NextLine);
        LineWasEnded = !text.Held.IsEmpty;
        text.Take(LineWasEnded ? 1 : 0);
        NextLine++;
        return LineWasEnded || length > 0;
    }

    public void SkipBlankLines()
    {
        while (true)
        {
            var ahead = Peek(Window<char>.Block);
            var blank = ahead.Slice(0, ahead.Length - ahead.TrimStart().Length);
            if (Take(blank.LastIndexOf('\n') + 1).Count == 0)
            {
                return;
            }
        }
    }

    public void Dispose() => file.Dispose();

    /// <summary>Where the line at this offset ends, or some offset beyond the limit.</summary>
    [MethodImpl(Jit.Optimized)]
    private int EndOfLine(int from)
    {
        while (true)
        {
            var held = text.Peek(from + 1);
            var found = held.Slice(from).IndexOf('\n');
            if (found >= 0 || text.Ended || held.Length > Limits.RecordLength)
            {
                return found >= 0 ? from + found : held.Length;
            }

            from = held.Length;
        }
    }
}
