namespace NonparamPS.Readers;

/// <summary>Reads and splits the blocks of one file. Each core gets back the buffers that it used last, which are still in its cache.</summary>
internal sealed class BlockSplitter(LineFile file, long start, int size, Func<Block> newBlock) : IDisposable
{
    private readonly ThreadLocal<(byte[] Bytes, Block Block)> buffers = new(() => (new byte[(2 * size) + 1], newBlock()));

    /// <summary>The block at this position, valid until this thread splits another; null if it is not regular.</summary>
    /// <param name="length">How many bytes its lines have.</param>
    public Block? Split(long position, out int length)
    {
        length = 0;
        try
        {
            var (bytes, block) = buffers.Value;
            if (file.LinesOf(start + (position * size), size, beginsLine: position == 0, bytes) is not { } lines)
            {
                return null;
            }

            length = lines.Count;
            return block.TrySplit(lines) ? block : null;
        }
        catch (Exception failure) when (failure is IOException or ObjectDisposedException)
        {
            // Either the reading is over, or the general reader will meet the same trouble and say what it is.
            return null;
        }
    }

    public void Dispose() => buffers.Dispose();
}
