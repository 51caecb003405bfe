namespace NonparamPS;

/// <summary>The named scores of the linear rank test.</summary>
public enum RankScore
{
    Wilcoxon = 0,
    VanDerWaerden = 1,
    NormalScore = 2,
    Savage = 3,
    Median = 4,
    AnsariBradley = 5,
    SiegelTukey = 6,
    Mood = 7,
    Klotz = 8,
}
