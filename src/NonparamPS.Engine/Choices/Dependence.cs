namespace NonparamPS;

/// <summary>Whether a procedure allows for neighbouring values being alike.</summary>
public enum Dependence
{
    Auto = 0,
    None = 1,
}
