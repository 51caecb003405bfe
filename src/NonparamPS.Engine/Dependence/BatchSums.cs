namespace NonparamPS.Engine;

/// <summary>For each batch of a series, the sum of its deviations from the mean of the whole.</summary>
/// <param name="Variance">That of the single values.</param>
internal sealed record BatchSums(double[] Deviations, double Variance, long N, long BatchSize)
{
    /// <summary>Below this, starting threads costs more than it saves.</summary>
    private const int LeastParallel = 1 << 17;
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<int, double[]> CosinesByCount = new();

    public static BatchSums Of(BatchTallies tallies, Func<double, double> function)
    {
        // Measured from one of the values, the squares keep their digits under a large offset.
        var batches = tallies.Batches;
        var origin = function(batches[0].Value(0));
        var moments = new (double Sum, double Squares)[batches.Count];
        void Measure(int i) => moments[i] = batches[i].Moments(function, origin);
        if (tallies.N >= LeastParallel)
        {
            Work.InParallel(batches.Count, Measure);
        }
        else
        {
            for (var i = 0; i < batches.Count; i++)
            {
                Measure(i);
            }
        }

        var mean = moments.Sum(moment => moment.Sum) / tallies.N;
        var variance = (moments.Sum(moment => moment.Squares) / tallies.N) - (mean * mean);
        return new([.. moments.Select((moment, i) => moment.Sum - (batches[i].N * mean))], variance, tallies.N, tallies.BatchSize);
    }

    /// <summary>
    /// The squares of the orthonormal cosine transform (DCT-II), from the lowest frequency above zero. They are scaled so that
    /// independent values make each a chi-square on one degree of freedom. A constant series has none.
    /// </summary>
    public double[] Periodogram()
    {
        if (!(Variance > 0) || !Decimals.IsFinite(Variance))
        {
            return [];
        }

        var count = Deviations.Length;
        var cosines = Cosines(count);
        var power = new double[count - 1];
        for (var frequency = 1; frequency < count; frequency++)
        {
            var sum = 0.0;
            var angle = frequency;
            foreach (var deviation in Deviations)
            {
                sum += deviation * cosines[angle];
                angle += 2 * frequency;
                angle -= angle >= cosines.Length ? cosines.Length : 0;
            }

            power[frequency - 1] = 2 * sum * sum / (count * BatchSize * Variance);
        }

        return power;
    }

    /// <summary>The cosines of a full turn in 4 × count steps. Many groups have the same count, and there are at most 256 counts.</summary>
    private static double[] Cosines(int count) =>
        CosinesByCount.GetOrAdd(count, _ => [.. Enumerable.Range(0, 4 * count).Select(i => Math.Cos(Math.PI * i / (2 * count)))]);
}
