namespace NonparamPS.Readers;

/// <summary>Keeps back the end of a text until it is known to be complete, because half a number looks like a whole one.</summary>
internal sealed class WholeLines(Window<char> text, Func<bool> isCutShort)
{
    private const int LongestKeptBack = 1 << 16;

    public int Read(char[] buffer, int offset, int count)
    {
        var held = text.Peek(count + LongestKeptBack);
        var ready = held.Length - LongestKeptBack;
        if (text.Ended)
        {
            ready = isCutShort() ? held.LastIndexOf('\n') + 1 : held.Length;
        }

        var taken = text.Take(Math.Min(count, ready)).AsSpan();
        taken.CopyTo(buffer.AsSpan(offset));
        return taken.Length;
    }
}
