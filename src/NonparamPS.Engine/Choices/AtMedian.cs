namespace NonparamPS;

/// <summary>On which side the median test counts values equal to the pooled median.</summary>
public enum AtMedian
{
    Above = 0,
    Below = 1,
    Omit = 2,
}
