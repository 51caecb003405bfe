namespace NonparamPS;

/// <summary>How p-values are corrected for being many.</summary>
public enum Adjustment
{
    Holm = 0,
    Bonferroni = 1,
    BenjaminiHochberg = 2,
    BenjaminiYekutieli = 3,
    None = 4,
}
