namespace NonparamPS;

/// <summary>The Kruskal–Wallis test, whose statistic is H.</summary>
public sealed class KruskalWallisResult : TestResult
{
    internal KruskalWallisResult() { }

    public int DegreesOfFreedom { get; internal set; }

    public double SumOfSquares { get; internal set; }
}
