namespace NonparamPS;

/// <summary>What the sign test does with values equal to the median under test.</summary>
public enum SignZeroMethod
{
    Drop = 0,
    Split = 1,
    Conservative = 2,
    Random = 3,
}
