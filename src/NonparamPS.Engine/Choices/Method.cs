namespace NonparamPS;

/// <summary>How a p-value or an interval is found.</summary>
public enum Method
{
    Auto = 0,
    Exact = 1,
    Asymptotic = 2,
    MonteCarlo = 3,
}
