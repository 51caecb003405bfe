namespace NonparamPS.Readers;

/// <summary>
/// Reads the plain lines of a large file in blocks on all cores, and hands their rows on in the file's order. Results, order and
/// errors are those of reading it line by line, and memory is a few blocks for each core.
/// </summary>
internal sealed record BlockReader(string Path, FileRequest Request, PlainLayout Layout)
{
    /// <summary>Small enough that a block and its cells stay in a core's own cache.</summary>
    public const int DefaultBlockSize = 1 << 17;

    /// <summary>The one thread that takes the rows cannot keep up with more.</summary>
    private const int MostCores = 8;

    /// <summary>So that a core has a block to go on with while its last one waits to be taken.</summary>
    private const int BlocksPerCore = 4;

    public int BlockSize { get; init; } = DefaultBlockSize;

    public int Cores { get; init; } = Math.Min(Environment.ProcessorCount, MostCores);

    /// <inheritdoc cref="Block.Defaults"/>
    public string?[] Defaults { get; init; } = [];

    /// <summary>Hears how much of the file has been read, from 0 to 1.</summary>
    public Action<double>? Progress { get; init; }

    /// <summary>Returns where the general reader must go on, or null if it must read the whole file.</summary>
    public LineStart? Read(RowReader rows)
    {
        using var file = TryOpen();
        if (file is null || !rows.CanFork || Layout is PlainTable { Delimiter: > '~' } || file.StartOf(Layout.FirstLine) is not { } start)
        {
            return null;
        }

        // The last lines may be half written, or a footer, so at least a block of them is left.
        var blocks = ((file.Length - start) / BlockSize) - 1;
        var workers = new BlockWorker[Math.Max(0, Math.Min(blocks, BlocksPerCore * Cores))];
        using var splitter = new BlockSplitter(file, start, BlockSize, NewBlock);
        var next = new LineStart(start, Layout.FirstLine);
        var facts = rows.Facts;
        var started = 0L;
        for (var taken = 0L; taken < blocks; taken++)
        {
            // The first block teaches nearly all that there is to learn, so the others wait for it.
            for (; started < Math.Min(blocks, taken == 0 ? 1 : taken + workers.Length); started++)
            {
                var idle = workers[started % workers.Length] ??= new(splitter);
                idle.Start(started, rows, facts);
            }

            if (workers[taken % workers.Length].HandOn(next, rows, ref facts, Request.Cancellation) is not { } after)
            {
                break;
            }

            next = after;
            Progress?.Invoke((double)taken / blocks);
        }

        return next.Offset > start ? next : null;
    }

    private LineFile? TryOpen()
    {
        try
        {
            return new(Path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The general reader has it open already.
            return null;
        }
    }

    private Block NewBlock() =>
        Layout is PlainTable table
            ? new TableBlock(Path, table) { Defaults = Defaults }
            : new JsonBlock(Path, Request.Columns) { Defaults = Defaults };
}
