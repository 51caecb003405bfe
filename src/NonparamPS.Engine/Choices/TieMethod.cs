namespace NonparamPS;

/// <summary>What a rank test does with equal values.</summary>
public enum TieMethod
{
    Midrank = 0,
    Average = 1,
    Random = 2,
    Conservative = 3,
    Omit = 4,
}
