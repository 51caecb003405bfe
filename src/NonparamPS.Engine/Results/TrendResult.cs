namespace NonparamPS;

/// <summary>A test for a rising or falling trend.</summary>
public sealed class TrendResult : TestResult
{
    internal TrendResult() { }
}
