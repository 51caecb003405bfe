namespace NonparamPS;

/// <summary>Which point between two neighbouring observations estimates a quantile.</summary>
public enum QuantileEstimator
{
    Average = 0,
    NearestRank = 1,
    Linear = 2,
}
