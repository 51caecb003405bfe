namespace NonparamPS;

/// <summary>How a two-sided interval shares its risk between the ends.</summary>
public enum IntervalKind
{
    EqualTailed = 0,
    Shortest = 1,
    Symmetric = 2,
}
