using System.Runtime.CompilerServices;

namespace NonparamPS.Engine;

/// <summary>The leading bits of a double's <see cref="RadixSort.Key"/>, counted from the least key of a range.</summary>
internal readonly struct LeadingBits(long least, int shift, bool areAllEqual)
{
    public bool AreAllEqual => areAllEqual;

    /// <summary>With just so many bits over the whole range.</summary>
    [MethodImpl(Vectors.HotLoop)]
    public static LeadingBits For(double[] values, int start, int end, int bits)
    {
        var least = long.MaxValue;
        var most = long.MinValue;
        for (var i = start; i < end; i++)
        {
            var key = RadixSort.Key(values[i] + 0.0);
            least = Math.Min(least, key);
            most = Math.Max(most, key);
        }

        var shift = 0;
        while ((ulong)(most - least) >> shift >= 1UL << bits)
        {
            shift++;
        }

        return new(least, shift, least == most);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(double value) => (int)((ulong)(RadixSort.Key(value) - least) >> shift);
}
