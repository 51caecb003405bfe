using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>Reads one block after another with a fork of the row reader, on another core, and holds the rows until their turn.</summary>
internal sealed class BlockWorker(BlockSplitter splitter)
{
    private Observation[] observations = [];
    private int count;
    private RowReader? fork;
    private int factsOfFork;
    private long position;
    private int length;
    private int lines;
    private Task<bool>? reading;

    public void Start(long block, RowReader rows, int facts)
    {
        if (reading is not { Result: true } || factsOfFork != facts)
        {
            fork = rows.Fork();
            factsOfFork = facts;
        }

        position = block;
        reading = fork is null ? null : Task.Run(TryRead);
    }

    /// <summary>
    /// Hands on the fork's observations if neither it nor the original has learnt anything since they parted. Otherwise the
    /// original reads the block itself, and so learns every fact and raises every error in input order.
    /// </summary>
    /// <returns>Where the next block begins; null if this one is not regular.</returns>
    [MethodImpl(Jit.Optimized)]
    public LineStart? HandOn(LineStart start, RowReader rows, ref int facts, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (reading is { IsCompleted: false })
        {
            Task.WaitAny([reading], cancellation);
        }

        if (reading?.GetAwaiter().GetResult() == true && factsOfFork == facts && !rows.HasWaitingRows)
        {
            rows.Sink.AddRange(observations.AsSpan(0, count));
            return new(start.Offset + length, start.Line + lines);
        }

        if (splitter.Split(position, out length) is not { } block)
        {
            return null;
        }

        block.FirstLine = start.Line;
        for (block.Row = 0; block.Row < block.Rows; block.Row++)
        {
            rows.Add(block);
        }

        facts = rows.Facts;
        return new(start.Offset + length, start.Line + block.Rows);
    }

    [MethodImpl(Jit.Optimized | MethodImplOptions.NoInlining)]
    private static int Observe(RowReader reader, Block block, Observation[] observations)
    {
        var count = 0;
        for (var row = 0; row < block.Rows; row++)
        {
            block.Row = row;
            if (reader.TryObserve(block, ref observations[count]))
            {
                count++;
            }
        }

        return count;
    }

    private bool TryRead()
    {
        if (splitter.Split(position, out length) is not { } block)
        {
            return false;
        }

        lines = block.Rows;
        observations = observations.Length < lines ? new Observation[lines + (lines / 8)] : observations;
        try
        {
            count = Observe(fork!, block, observations);
            return fork!.Facts == factsOfFork;
        }
        catch (ReadException)
        {
            return false;
        }
    }
}
