namespace NonparamPS.Engine;

/// <summary>
/// Where each observation of two samples falls among those of the other: how many lie below it, ties counting half. Blocks of ties
/// are added in ascending order.
/// </summary>
internal struct Placements
{
    private Moments sample;
    private Moments reference;

    /// <summary>The chance that a value of the sample exceeds one of the reference, ties counting half.</summary>
    public readonly double Superiority => sample.Mean / reference.Count;

    public readonly double StandardError => Math.Sqrt(SampleVariance + ReferenceVariance);

    /// <summary>Brunner and Munzel's statistic, which is infinite when the samples do not overlap.</summary>
    public readonly double Studentized => (Superiority - 0.5) / StandardError;

    /// <summary>Satterthwaite's.</summary>
    public readonly double DegreesOfFreedom =>
        Math.Pow(SampleVariance + ReferenceVariance, 2)
        / ((SampleVariance * SampleVariance / (sample.Count - 1)) + (ReferenceVariance * ReferenceVariance / (reference.Count - 1)));

    private readonly double SampleVariance => sample.VarianceOfMean / (reference.Count * reference.Count);

    private readonly double ReferenceVariance => reference.VarianceOfMean / (sample.Count * sample.Count);

    public static Placements Of(Tally sample, Tally reference)
    {
        var placements = default(Placements);
        for (var block = new PooledBlocks(sample, reference); block.MoveNext();)
        {
            placements.Add(block.Sample, block.Reference);
        }

        return placements;
    }

    public void Add(long ofSample, long ofReference)
    {
        var amongSample = sample.Count + (ofSample / 2.0);
        sample.Add(reference.Count + (ofReference / 2.0), ofSample);
        reference.Add(amongSample, ofReference);
    }

    /// <summary>Welford's running mean and sum of squares, which is exactly 0 for equal values however large.</summary>
    private struct Moments
    {
        private double squares;

        public double Count { get; private set; }

        public double Mean { get; private set; }

        public readonly double VarianceOfMean => squares / (Count * (Count - 1));

        public void Add(double value, long times)
        {
            if (times == 0)
            {
                return;
            }

            var deviation = value - Mean;
            var share = times / (Count + times);
            squares += deviation * deviation * share * Count;
            Mean += deviation * share;
            Count += times;
        }
    }
}
