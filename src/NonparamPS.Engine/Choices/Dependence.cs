namespace NonparamPS;

/// <summary>Whether to allow for neighbouring values being alike.</summary>
public enum Dependence
{
    Auto = 0,
    None = 1,
}
