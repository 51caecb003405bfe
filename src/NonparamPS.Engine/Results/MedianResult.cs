namespace NonparamPS;

/// <summary>Mood's median test.</summary>
public sealed class MedianResult : TestResult
{
    internal MedianResult() { }

    public int DegreesOfFreedom { get; internal set; }

    public double PooledMedian { get; internal set; }
}
