#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace NonparamPS.Engine;

/// <summary>
/// The inner loop of <see cref="PairSums"/>: for each row, how many columns keep row + direction × column at most the threshold.
/// The columns are counted from the end that makes those sums ascend, so the count only falls from row to row.
/// </summary>
internal sealed class Staircase(double[] rows, double[] columns, int direction, double threshold)
{
    /// <summary>Writes the counts of the rows from first up to end, and returns their sum.</summary>
    public long Walk(int first, int end, int[] edge)
    {
        if (first == end)
        {
            return 0;
        }

        var i = first;
        var count = (int)Search.FirstFailing(0, columns.Length - 1, 0, k => Fits(first, (int)k));
#if NET
        (i, count) = Vector256.IsHardwareAccelerated ? Stride(i, end, count, edge) : (i, count);
#endif
        while (i < end && count > 0)
        {
            edge[i] = count;
            var fits = Fits(i, count - 1) ? 1 : 0;
            i += fits;
            count = count - 1 + fits;
        }

        Array.Clear(edge, i, end - i);
        var sum = 0L;
        for (var row = first; row < i; row++)
        {
            sum += edge[row];
        }

        return sum;
    }

    private bool Fits(int row, int step) =>
        rows[row] + (direction * columns[direction > 0 ? step : columns.Length - 1 - step]) <= threshold;
#if NET

    /// <summary>Tries three rows at once against the last eight columns, since each step must otherwise wait for the one before.</summary>
    private (int Row, int Count) Stride(int i, int end, int count, int[] edge)
    {
        var (limit, sign) = (Vector256.Create(threshold), Vector256.Create((double)direction));
        while (i + 3 <= end && count >= 8)
        {
            var window = columns.AsSpan(direction > 0 ? count - 8 : columns.Length - count, 8);
            Vector256<double> low = sign * Vector256.Create<double>(window),
                high = sign * Vector256.Create<double>(window[4..]);
            int a = Excess(rows[i], low, high, limit),
                b = Excess(rows[i + 1], low, high, limit),
                c = Excess(rows[i + 2], low, high, limit);
            edge[i] = count - a;
            edge[i + 1] = count - b;
            edge[i + 2] = count - c;

            // A row that all eight exceed is not settled, and is tried again further down.
            i = i + 3 - (a >> 3) - (b >> 3) - (c >> 3);
            count -= c;
        }

        return (i, count);
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private static int Excess(double row, Vector256<double> low, Vector256<double> high, Vector256<double> limit) =>
        BitOperations.PopCount(Vector256.GreaterThan(Vector256.Create(row) + low, limit).ExtractMostSignificantBits())
        + BitOperations.PopCount(Vector256.GreaterThan(Vector256.Create(row) + high, limit).ExtractMostSignificantBits());
#endif
}
