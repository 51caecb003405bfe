namespace NonparamPS;

/// <summary>Which bounds an interval has.</summary>
public enum IntervalSide
{
    Both = 0,
    Lower = 1,
    Upper = 2,
}
