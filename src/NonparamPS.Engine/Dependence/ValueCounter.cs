namespace NonparamPS.Engine;

/// <summary>
/// Counts the equal values of batches. Every row of a log passes through here, so it is an open hash table that is used again.
/// </summary>
internal sealed class ValueCounter
{
    /// <summary>2⁶⁴ over the golden ratio, which spreads any run of keys evenly (Knuth 1973).</summary>
    private const ulong Scatter = 0x9E3779B97F4A7C15;

    [ThreadStatic]
    private static ValueCounter? spare;

    /// <summary>For each hash, the position of its value counting from 1, or 0 if there is none.</summary>
    private int[] slots = [];
    private double[] values = [];
    private int[] counts = [];

    /// <summary>The batches as one of counted values, or null if they hold more different values than this.</summary>
    public static Batch? TryCount(int most, params Batch[] batches) => (spare ??= new()).Count(most, batches);

    private Batch? Count(int most, Batch[] batches)
    {
        var bits = Reset(most);
        var mask = (1 << bits) - 1;
        var distinct = 0;
        foreach (var batch in batches)
        {
            for (var i = 0; i < batch.Values.Count; i++)
            {
                var value = batch.Value(i) + 0.0; // Makes negative zero zero.
                var key = (ulong)BitConverter.DoubleToInt64Bits(value);
                var slot = (int)(((key ^ (key >> 32)) * Scatter) >> (64 - bits));
                while (slots[slot] != 0 && values[slots[slot] - 1] != value)
                {
                    slot = (slot + 1) & mask;
                }

                if (slots[slot] == 0)
                {
                    if (distinct == most)
                    {
                        return null;
                    }

                    values[distinct] = value;
                    counts[distinct] = 0;
                    slots[slot] = ++distinct;
                }

                counts[slots[slot] - 1] += batch.Count(i);
            }
        }

        return new(new(Start(values, distinct)), Start(counts, distinct));
    }

    private static T[] Start<T>(T[] array, int length)
    {
        var start = new T[length];
        Array.Copy(array, start, length);
        return start;
    }

    /// <summary>Empties a table that so many values fill to a quarter at most, and gives the number of bits in its size.</summary>
    private int Reset(int most)
    {
        var bits = 2;
        while (1 << bits < 4 * most)
        {
            bits++;
        }

        if (slots.Length < 1 << bits)
        {
            slots = new int[1 << bits];
            values = new double[slots.Length / 4];
            counts = new int[slots.Length / 4];
        }

        Array.Clear(slots, 0, 1 << bits);
        return bits;
    }
}
