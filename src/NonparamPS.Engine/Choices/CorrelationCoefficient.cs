namespace NonparamPS;

/// <summary>How the agreement of two orderings is measured.</summary>
public enum CorrelationCoefficient
{
    Spearman = 0,
    Kendall = 1,
}
