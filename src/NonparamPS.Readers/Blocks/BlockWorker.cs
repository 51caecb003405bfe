using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>Splits one block after another and reads its rows with a fork of the row reader, all on another core.</summary>
internal sealed class BlockWorker(LineFile file, Block block, int size)
{
    private readonly byte[] buffer = new byte[(2 * size) + 1];
    private Observation[] observations = [];
    private int count;
    private RowReader? fork;
    private int factsOfFork;
    private bool isRead;
    private Task<bool> splitting = Task.FromResult(false);

    /// <summary>How many bytes the block's lines have.</summary>
    public int Length { get; private set; }

    public int Rows => block.Rows;

    public void Start(long offset, bool beginsLine, RowReader rows, int facts)
    {
        if (!isRead || factsOfFork != facts)
        {
            fork = rows.Fork();
            factsOfFork = facts;
        }

        splitting = Task.Run(() => Split(offset, beginsLine));
    }

    /// <summary>False if the block is not regular.</summary>
    public bool Await(CancellationToken cancellation)
    {
        Task.WaitAny([splitting], cancellation);
        return splitting.GetAwaiter().GetResult();
    }

    /// <summary>
    /// Hands on the fork's observations if neither it nor the original has learnt anything since they parted. Otherwise the
    /// original reads the rows again, and so learns every fact and raises every error in input order. Returns whether it did.
    /// </summary>
    [MethodImpl(Jit.Optimized)]
    public bool HandOn(RowReader rows, int facts, long firstLine)
    {
        if (isRead && factsOfFork == facts && !rows.HasWaitingRows)
        {
            rows.Sink.AddRange(observations.AsSpan(0, count));
            return false;
        }

        block.FirstLine = firstLine;
        for (block.Row = 0; block.Row < block.Rows; block.Row++)
        {
            rows.Add(block);
        }

        return true;
    }

    private bool Split(long offset, bool beginsLine)
    {
        isRead = false;
        try
        {
            if (file.LinesOf(offset, size, beginsLine, buffer) is not { } lines || !block.TrySplit(lines))
            {
                return false;
            }

            Length = lines.Count;
        }
        catch (Exception failure) when (failure is IOException or ObjectDisposedException)
        {
            // The general reader will meet the same trouble, and say what it is.
            return false;
        }

        isRead = fork is not null && TryRead(fork);
        return true;
    }

    private bool TryRead(RowReader reader)
    {
        observations = observations.Length < block.Rows ? new Observation[block.Rows + (block.Rows / 8)] : observations;
        try
        {
            count = Observe(reader, block, observations);
            return reader.Facts == factsOfFork;
        }
        catch (ReadException)
        {
            return false;
        }
    }

    [MethodImpl(Jit.Optimized)]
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
}
