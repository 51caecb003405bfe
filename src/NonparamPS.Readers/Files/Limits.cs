namespace NonparamPS.Readers;

/// <summary>Bounds far above real use, so that a wrong or damaged file cannot take all memory or time.</summary>
internal static class Limits
{
    public const int RecordLength = 16_000_000;
    public const int Columns = 30_000;
    public const int Nesting = 128;
    public const int PathLength = 1000;
    public const int PatternMilliseconds = 500;
}
