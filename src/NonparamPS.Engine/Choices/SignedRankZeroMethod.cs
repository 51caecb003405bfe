namespace NonparamPS;

/// <summary>Whether the signed rank test drops zero differences before ranking or after.</summary>
public enum SignedRankZeroMethod
{
    Drop = 0,
    Pratt = 1,
}
