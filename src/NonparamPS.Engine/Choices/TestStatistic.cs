namespace NonparamPS;

/// <summary>A statistic whose null distribution can be tabulated or inverted.</summary>
public enum TestStatistic
{
    Binomial = 0,
    Sign = 1,
    SignedRank = 2,
    RankSum = 3,
    MannWhitney = 4,
    LinearRank = 5,
    Median = 6,
    Runs = 7,
    KruskalWallis = 8,
    Kolmogorov = 9,
    Lilliefors = 10,
}
