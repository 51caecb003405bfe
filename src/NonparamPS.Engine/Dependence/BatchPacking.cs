namespace NonparamPS.Engine;

/// <summary>Keeps batches small: equal values are counted, and a large batch of different values is thinned.</summary>
internal static class BatchPacking
{
    /// <summary>A smaller batch takes too little memory to be worth a sort.</summary>
    private const int LeastThinned = 8192;

    /// <summary>With this many cells for each root of its size, thinning adds about 1% to the variance of any count in a batch.</summary>
    private const int CellsPerRoot = 8;

    /// <summary>A batch of these values, which shares nothing with the array.</summary>
    public static Batch Count(double[] values) => ValueCounter.TryCount(values.Length / 2, new Batch(new(values))) ?? new(new([.. values]));

    public static Batch Merge(Batch first, Batch second)
    {
        var entries = first.Values.Count + second.Values.Count;
        var areSingle = first.Counts is null && second.Counts is null;
        return ValueCounter.TryCount(areSingle ? entries / 2 : entries, first, second) ?? new(new([.. first.Values, .. second.Values]));
    }

    /// <summary>
    /// Lets the middle value of each cell of neighbouring ranks stand for the cell. The cells are even on the arcsine scale, so
    /// they narrow towards the tails as the noise of a count does.
    /// </summary>
    public static Batch Thin(Batch batch)
    {
        var cells = (int)(CellsPerRoot * Math.Sqrt(batch.N));
        if (batch.N < LeastThinned || batch.Values.Count <= cells)
        {
            return batch;
        }

        var sorted = Sorted(batch);
        var values = new List<double>(cells);
        var counts = new List<int>(cells);
        var below = 0L;
        for (var cell = 1; cell <= cells; cell++)
        {
            var end = (long)Math.Round(batch.N * (1 - Math.Cos(Math.PI * cell / cells)) / 2);
            if (end > below)
            {
                values.Add(sorted.AtRank((below + 1 + end) / 2));
                counts.Add((int)(end - below));
                below = end;
            }
        }

        return new(new([.. values]), [.. counts]);
    }

    private static Tally Sorted(Batch batch)
    {
        double[] values = [.. batch.Values];
        if (batch.Counts is null)
        {
            return Tally.Of(values);
        }

        int[] counts = [.. batch.Counts];
        Array.Sort(values, counts);
        var below = new long[values.Length + 1];
        for (var i = 0; i < values.Length; i++)
        {
            below[i + 1] = below[i] + counts[i];
        }

        return new(values, below);
    }
}
