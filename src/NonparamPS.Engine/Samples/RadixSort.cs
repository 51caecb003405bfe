using System.Runtime.CompilerServices;

namespace NonparamPS.Engine;

/// <summary>
/// Sorts doubles in linear time: three counting passes order the leading 33 bits in which the values differ, and the few
/// runs that still agree in those are finished on their own.
/// </summary>
internal static class RadixSort
{
    private const int Bits = 11;
    private const int Buckets = 1 << Bits;
    private const int LeastCounted = 1024;

    /// <summary>A sorted copy, with negative zero made zero.</summary>
    public static double[] Sorted(double[] values)
    {
        var sorted = new double[values.Length];
        var scratch = Scratch.Rent(values.Length < LeastCounted ? 0 : values.Length);
        Sort(values, sorted, scratch, 0, values.Length);
        Scratch.Return(scratch);
        return sorted;
    }

    /// <summary>A sorted copy of the start of a buffer, which is left in disorder.</summary>
    public static double[] Drain(double[] buffer, int length)
    {
        var sorted = new double[length];
        Sort(buffer, sorted, buffer, 0, length);
        return sorted;
    }

    /// <summary>A whole number that orders doubles as they compare.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Key(double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value);
        return bits ^ ((bits >> 63) & long.MaxValue);
    }

    public static double FromKey(long key) => BitConverter.Int64BitsToDouble(key ^ ((key >> 63) & long.MaxValue));

    /// <summary>Sorts a range of the source into the same range of the values. The source may be the scratch array.</summary>
    private static void Sort(double[] source, double[] values, double[] scratch, int start, int end)
    {
        if (end - start < LeastCounted)
        {
            for (var i = start; i < end; i++)
            {
                values[i] = source[i] + 0.0;
            }

            Array.Sort(values, start, end - start);
            return;
        }

        var (least, shift) = Spread(source, start, end);
        var places = Places(source, start, end, least, shift);
        Scatter(source, values, start, end, least, shift, places, 0);
        Scatter(values, scratch, start, end, least, shift, places, 1);
        Scatter(scratch, values, start, end, least, shift, places, 2);
        for (var i = start + 1; i < end && shift > 0; i++)
        {
            if (values[i] < values[i - 1])
            {
                var lead = Lead(values[i], least, shift);
                var first = i - 1;
                for (; first > start && Lead(values[first - 1], least, shift) == lead; first--) { }

                for (; i < end && Lead(values[i], least, shift) == lead; i++) { }

                Array.Copy(values, first, scratch, first, i - first);
                Sort(scratch, values, scratch, first, i);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Lead(double value, long least, int shift) => (ulong)(Key(value) - least) >> shift;

    private static (long Least, int Shift) Spread(double[] values, int start, int end)
    {
        var (least, most) = (long.MaxValue, long.MinValue);
        for (var i = start; i < end; i++)
        {
            var key = Key(values[i] + 0.0);
            (least, most) = (Math.Min(least, key), Math.Max(most, key));
        }

        var shift = 0;
        while ((ulong)(most - least) >> shift >= 1UL << (3 * Bits))
        {
            shift++;
        }

        return (least, shift);
    }

    /// <summary>Where each bucket of each pass begins.</summary>
    private static int[] Places(double[] values, int start, int end, long least, int shift)
    {
        var places = new int[3 * Buckets];
        for (var i = start; i < end; i++)
        {
            var lead = Lead(values[i] + 0.0, least, shift);
            places[(int)lead & (Buckets - 1)]++;
            places[Buckets + ((int)(lead >> Bits) & (Buckets - 1))]++;
            places[(2 * Buckets) + (int)(lead >> (2 * Bits))]++;
        }

        for (int bucket = 0, next = start; bucket < places.Length; bucket++)
        {
            next = bucket % Buckets == 0 ? start : next;
            (places[bucket], next) = (next, next + places[bucket]);
        }

        return places;
    }

    private static void Scatter(double[] source, double[] target, int start, int end, long least, int shift, int[] places, int pass)
    {
        shift += pass * Bits;
        for (var i = start; i < end; i++)
        {
            Work.Checkpoint(i);
            var value = source[i] + 0.0;
            target[places[(pass * Buckets) + ((int)Lead(value, least, shift) & (Buckets - 1))]++] = value;
        }
    }
}
