namespace NonparamPS.Engine;

/// <summary>
/// Collects a tally in memory that follows the distinct values. The first of them are counted in a hash table, which is all
/// that tied data needs; the rest, and all values of data that show no ties, wait in a buffer that is sorted and merged when it
/// has grown as large as the tally.
/// </summary>
internal sealed class TallyBuilder
{
    private const int MostHashed = 1 << 15;
    private const int LeastBuffered = 1 << 20;
    private const int LeastBulk = 1 << 12;

    private readonly Dictionary<double, int> slots = [];
    private long[] counts = new long[4];
    private double[] buffer = [];
    private int buffered;
    private bool isUntied;
    private Tally merged = new([]);

    public long N { get; private set; }

    public void Add(double value, long count = 1)
    {
        if (count == 0)
        {
            return;
        }

        Tally.RequireCountable(N += count);
        value += 0.0; // Makes negative zero zero.
        if (isUntied && count == 1)
        {
            Buffer(value);
        }
        else if (slots.TryGetValue(value, out var slot))
        {
            counts[slot] += count;
        }
        else if (count > 1 || slots.Count < MostHashed)
        {
            if (slots.Count == counts.Length)
            {
                Array.Resize(ref counts, 2 * counts.Length);
            }

            counts[slots.Count] = count;
            slots.Add(value, slots.Count);
        }
        else
        {
            Buffer(value);
            if (N == MostHashed + 1)
            {
                slots.Keys.ToList().ForEach(Buffer);
                slots.Clear();
                isUntied = true;
            }
        }
    }

    /// <summary>Adds finite values in bulk. The array is neither changed nor kept.</summary>
    public void AddRange(double[] values)
    {
        if (values.Length < Math.Max(LeastBulk, merged.Distinct / 4))
        {
            Array.ForEach(values, value => Add(value));
            return;
        }

        N += values.Length;
        merged = Tally.Merge(merged, Tally.Of(values));
    }

    public Tally Build()
    {
        Flush();
        Replace([]);
        var (values, below) = (new double[slots.Count], new long[slots.Count + 1]);
        slots.Keys.CopyTo(values, 0);
        values = RadixSort.Sorted(values);
        for (var i = 0; i < values.Length; i++)
        {
            below[i + 1] = below[i] + counts[slots[values[i]]];
        }

        return Tally.Merge(merged, new Tally(values, below[values.Length] == values.Length ? null : below));
    }

    private void Buffer(double value)
    {
        if (buffered == buffer.Length)
        {
            if (buffered >= Math.Max(LeastBuffered, merged.Distinct))
            {
                Flush();
            }
            else
            {
                Replace(Scratch.Rent(Math.Max(LeastBulk, (buffered < LeastBuffered ? 4 : 2) * buffered)));
            }
        }

        buffer[buffered++] = value;
    }

    private void Replace(double[] next)
    {
        Array.Copy(buffer, next, buffered);
        Scratch.Return(buffer);
        buffer = next;
    }

    private void Flush()
    {
        merged = Tally.Merge(merged, Tally.OfSorted(RadixSort.Drain(buffer, buffered)));
        buffered = 0;
    }
}
