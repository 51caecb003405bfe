namespace NonparamPS;

/// <summary>What a comparison with the baseline showed.</summary>
public enum Verdict
{
    Inconclusive = 0,
    Equivalent = 1,
    Lower = 2,
    Higher = 3,
}
