namespace NonparamPS;

/// <summary>How the two tails of a skewed distribution are combined.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "Double is the verb, and a published name.")]
public enum TwoSidedRule
{
    Double = 0,
    Likelihood = 1,
}
