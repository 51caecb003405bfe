namespace NonparamPS;

/// <summary>What a test looks for, always said of the sample's values against the null value or the reference.</summary>
public enum Alternative
{
    TwoSided = 0,
    Less = 1,
    Greater = 2,
}
