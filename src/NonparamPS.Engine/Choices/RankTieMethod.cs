namespace NonparamPS;

/// <summary>Which rank equal values get.</summary>
public enum RankTieMethod
{
    Midrank = 0,
    Minimum = 1,
    Maximum = 2,
    Dense = 3,
    Random = 4,
    Omit = 5,
}
