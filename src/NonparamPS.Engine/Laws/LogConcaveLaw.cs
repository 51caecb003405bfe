namespace NonparamPS.Engine;

/// <summary>A distribution whose masses fall ever faster away from the mode. A tail is summed outward, about nine deviations at most.</summary>
internal abstract class LogConcaveLaw : WholeLaw
{
    private const int TermsPerAnchor = 4096;

    public abstract double Mode { get; }

    public abstract double LogMass(double k);

    public override double LogLower(double x) =>
        x < Minimum ? LogMath.Zero
        : x >= Maximum ? 0
        : x < Mode ? LogOutward(x, -1)
        : LogMath.Complement(LogOutward(x + 1, 1));

    public override double LogUpper(double x) =>
        x > Maximum ? LogMath.Zero
        : x <= Minimum ? 0
        : x > Mode ? LogOutward(x, 1)
        : LogMath.Complement(LogOutward(x - 1, -1));

    /// <summary>Devroye's (1987) rejection method, which takes about five tries whatever the size.</summary>
    protected long DrawByRejection(Random random)
    {
        var logPeak = LogMass(Mode);
        var peak = Math.Exp(logPeak);
        var flat = 1 + (peak / 2);
        while (true)
        {
            var distance = random.NextDouble() * (1 + flat) <= flat ? random.NextDouble() * flat : flat - Math.Log(random.Open());
            var k = Mode + (Math.Round(distance / peak) * (random.NextDouble() < 0.5 ? -1 : 1));
            if (k >= Minimum && k <= Maximum && Math.Log(random.Open()) + Math.Min(0, flat - distance) <= LogMass(k) - logPeak)
            {
                return (long)k;
            }
        }
    }

    /// <summary>P(X = k + 1) / P(X = k).</summary>
    protected abstract double Ratio(double k);

    private double LogOutward(double start, int direction)
    {
        var (logStart, end) = (LogMass(start), direction > 0 ? Maximum : Minimum);
        double sum = 1,
            term = 1,
            steps = 0;
        for (var k = start; k != end && term > sum * 1e-18; k += direction)
        {
            term = direction > 0 ? term * Ratio(k) : term / Ratio(k - 1);
            if (++steps == TermsPerAnchor)
            {
                Work.Checkpoint();
                (term, steps) = (Math.Exp(LogMass(k + direction) - logStart), 0);
            }

            sum += term;
        }

        return logStart + Math.Log(sum);
    }
}
