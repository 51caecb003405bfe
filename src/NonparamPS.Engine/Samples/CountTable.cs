using System.Runtime.CompilerServices;

namespace NonparamPS.Engine;

/// <summary>How often each value occurred: a hash table with open addressing, which finds a value in about one read of memory.</summary>
internal struct CountTable
{
    /// <summary>2⁶⁴ over the golden ratio, which spreads any change of a value over the high bits of its hash.</summary>
    private const ulong Multiplier = 0x9E3779B97F4A7C15;
    private const int LeastSlots = 4;

    /// <summary>A slot with the count 0 is free. At least half of them are.</summary>
    private (double Value, long Count)[]? slots;

    public int Distinct { get; private set; }

    /// <summary>False if the value is not in the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryIncrease(double value, long count)
    {
        if (slots is null)
        {
            return false;
        }

        ref var slot = ref SlotOf(slots, value);
        if (slot.Count == 0)
        {
            return false;
        }

        slot.Count += count;
        return true;
    }

    /// <summary>For a value that is not in the table.</summary>
    public void Insert(double value, long count)
    {
        if (slots is null || 2 * (Distinct + 1) > slots.Length)
        {
            var larger = new (double, long)[2 * slots?.Length ?? LeastSlots];
            foreach (var slot in slots ?? [])
            {
                if (slot.Count > 0)
                {
                    SlotOf(larger, slot.Value) = slot;
                }
            }

            slots = larger;
        }

        SlotOf(slots, value) = (value, count);
        Distinct++;
    }

    public readonly double[] Values()
    {
        var values = new double[Distinct];
        var found = 0;
        foreach (var slot in slots ?? [])
        {
            if (slot.Count > 0)
            {
                values[found++] = slot.Value;
            }
        }

        return values;
    }

    public readonly Tally ToTally()
    {
        var values = RadixSort.Sorted(Values());
        var below = new long[values.Length + 1];
        for (var i = 0; i < values.Length; i++)
        {
            below[i + 1] = below[i] + SlotOf(slots!, values[i]).Count;
        }

        return new(values, below[values.Length] == values.Length ? null : below);
    }

    /// <summary>The slot that holds the value, or the free one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref (double Value, long Count) SlotOf((double Value, long Count)[] slots, double value)
    {
        var bits = (ulong)BitConverter.DoubleToInt64Bits(value);
        for (var position = (int)(((bits ^ (bits >> 32)) * Multiplier) >> 33); ; position++)
        {
            ref var slot = ref slots[position & (slots.Length - 1)];
            if (slot.Value == value || slot.Count == 0)
            {
                return ref slot;
            }
        }
    }
}
