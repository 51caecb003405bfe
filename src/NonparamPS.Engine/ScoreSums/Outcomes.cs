namespace NonparamPS.Engine;

/// <summary>What one block can add: for each number chosen from First on, its probability and its part of the sum.</summary>
internal sealed record Outcomes(long First, double[] Weights, double[] Sums)
{
    /// <summary>A binomial number chosen, at most the limit, without the outcomes lighter than the cutoff.</summary>
    public static Outcomes Binomial(long count, double p, double q, long limit, double cutoff, Func<long, double> sum)
    {
        double Mass(long k) => count == 1 ? (k == 1 ? p : q) : Math.Exp(BinomialLaw.LogMass(k, count, p, q));
        var last = Math.Min(Math.Min(count, limit), (long)((count + 1) * p));
        var weights = new List<double>();
        for (var k = last; k >= 0 && Mass(k) is var mass && (mass > cutoff || k == last); k--)
        {
            weights.Add(mass);
        }

        var first = last - weights.Count + 1;
        weights.Reverse();
        for (; last < Math.Min(count, limit) && Mass(last + 1) is var mass && mass > cutoff; last++)
        {
            weights.Add(mass);
        }

        return new(first, [.. weights], [.. Enumerable.Range(0, weights.Count).Select(i => sum(first + i))]);
    }
}
