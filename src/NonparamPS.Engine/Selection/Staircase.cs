namespace NonparamPS.Engine;

/// <summary>The inner loop of <see cref="PairSums"/>.</summary>
internal static class Staircase
{
    /// <summary>
    /// For each row from first up to end, how many columns keep row + direction × column at most the threshold. The columns
    /// are taken from the origin in that direction, so the sums ascend, and the count only falls from row to row.
    /// </summary>
    public static void Walk(double[] rows, int first, int end, double[] columns, int origin, int direction, double threshold, int[] edge)
    {
        if (first == end)
        {
            return;
        }

        var count = 1 + (int)Search.Last(0, columns.Length - 1, 0, k => rows[first] + (direction * columns[origin + (direction * (int)k)]) <= threshold);
        var i = first;
        while (i < end && count > 0)
        {
            edge[i] = count;
            var fits = rows[i] + (direction * columns[origin + (direction * (count - 1))]) <= threshold ? 1 : 0;
            i += fits;
            count -= 1 - fits;
        }

        Array.Clear(edge, i, end - i);
    }
}
