namespace NonparamPS.Engine;

/// <summary>A distribution on the whole numbers between two ends, whose tails are cheap at any size.</summary>
internal abstract class WholeLaw
{
    public abstract double Minimum { get; }

    public abstract double Maximum { get; }

    public abstract double Mean { get; }

    public abstract double Variance { get; }

    public virtual bool IsExact => true;

    /// <summary>log P(X ≤ x).</summary>
    public abstract double LogLower(double x);

    /// <summary>log P(X ≥ x).</summary>
    public abstract double LogUpper(double x);

    public double LogTail(Tail tail, double x) => tail == Tail.Lower ? LogLower(x) : LogUpper(x);

    /// <summary>The largest x with P(X ≤ x) ≤ alpha, which is Minimum − 1 when no outcome is that rare.</summary>
    public double LowerCritical(double alpha) =>
        Search.Last(Minimum, Maximum, Mean - Reach(alpha), x => PValue.IsAtMost(LogLower(x), alpha));

    /// <summary>The smallest x with P(X ≥ x) ≤ alpha, which is Maximum + 1 when no outcome is that rare.</summary>
    public double UpperCritical(double alpha) =>
        Search.FirstFailing(Minimum, Maximum, Mean + Reach(alpha), x => !PValue.IsAtMost(LogUpper(x), alpha));

    private double Reach(double alpha) => -LogMath.NormalQuantile(alpha) * Math.Sqrt(Variance);
}
