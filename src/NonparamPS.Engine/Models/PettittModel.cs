namespace NonparamPS.Engine;

/// <summary>Pettitt's (1979) K: the largest running sum of doubled, centred midranks, over a random order of them.</summary>
internal sealed class PettittModel(Tally values, double k) : NullModel
{
    public override string Statistic => "K";

    /// <summary>His approximation ignores ties and is too cautious for short series, which only matters unless it is tiny anyway.</summary>
    public override bool IsNearLimit => LogLimit < -10 || (values.N > 10_000 && values.Distinct > 10);

    private double LogLimit => Math.Min(0, LogMath.Ln2 - (6 * k * k / ((double)values.N * values.N * (values.N + 1))));

    public static double Score(Tally values, int index) => (2 * values.Midrank(index)) - (values.N + 1);

    /// <summary>K, and how many observations come before its first place.</summary>
    public static (double K, int Index) Largest(double[] scores)
    {
        var (largest, sum) = ((K: -1.0, Index: 0), 0.0);
        for (var t = 1; t < scores.Length; t++)
        {
            sum += scores[t - 1];
            largest = Math.Abs(sum) > largest.K ? (Math.Abs(sum), t) : largest;
        }

        return largest;
    }

    public override PValue Asymptotic(Tail tail, TestOptions options) => PValue.Asymptotic(LogLimit);

    public override Simulation Simulate() => new(new(nameof(PettittModel), NullKey.Part(values.Counts())), k, 8.0 * values.N, random =>
        {
            double[] scores =
            [
                .. Enumerable.Range(0, values.Distinct).SelectMany(i => Enumerable.Repeat(Score(values, i), (int)values.Count(i))),
            ];
            return () =>
            {
                random.Permute(scores);
                return Largest(scores).K;
            };
        });
}
