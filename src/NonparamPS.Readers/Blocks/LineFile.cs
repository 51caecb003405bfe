namespace NonparamPS.Readers;

/// <summary>The bytes of a file, from which any core can take the whole lines that begin in a range.</summary>
internal sealed class LineFile(string path) : IDisposable
{
    /// <summary>How much is read beyond a range at first, to find the end of its last line.</summary>
    private const int Overhang = 4096;
    private readonly FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);

#if NET
    private Microsoft.Win32.SafeHandles.SafeFileHandle? handle;
#endif

    public long Length => stream.Length;

    /// <summary>Where a line begins, or null if the file ends before it.</summary>
    public long? StartOf(long line)
    {
        var buffer = new byte[Overhang];
        var offset = 0L;
        if (line == 1)
        {
            return Read(0, buffer, 0, 3) == 3 && buffer is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
        }

        while (Read(offset, buffer, 0, buffer.Length) is > 0 and var count)
        {
            for (var i = 0; i < count; i++)
            {
                if (buffer[i] == '\n' && --line == 1)
                {
                    return offset + i + 1;
                }
            }

            offset += count;
        }

        return null;
    }

    /// <summary>The lines that begin in a range. Null if one of them does not end within as many bytes again.</summary>
    /// <param name="beginsLine">Whether the range is known to begin with a line.</param>
    /// <param name="buffer">Twice as long as the range, and one byte more.</param>
    public ArraySegment<byte>? LinesOf(long offset, int size, bool beginsLine, byte[] buffer)
    {
        var lookBack = beginsLine ? 0 : 1;
        var last = lookBack + size - 1;
        var held = Read(offset - lookBack, buffer, 0, Math.Min(last + Overhang, buffer.Length));
        if (held > last && Array.IndexOf(buffer, (byte)'\n', last, held - last) < 0)
        {
            held += Read(offset - lookBack + held, buffer, held, buffer.Length - held);
        }

        var end = held > last ? Array.IndexOf(buffer, (byte)'\n', last, held - last) + 1 : 0;
        if (end == 0)
        {
            return null;
        }

        var start = beginsLine ? 0 : Array.IndexOf(buffer, (byte)'\n', 0, end) + 1;
        return new(buffer, start, end - start);
    }

    public void Dispose() => stream.Dispose();

    private int Read(long offset, byte[] buffer, int start, int count)
    {
#if NET
        return RandomAccess.Read(handle ??= stream.SafeFileHandle, buffer.AsSpan(start, count), offset);
#else
        lock (stream)
        {
            stream.Position = offset;
            return stream.Read(buffer, start, count);
        }
#endif
    }
}
