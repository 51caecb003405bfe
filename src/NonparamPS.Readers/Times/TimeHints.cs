namespace NonparamPS.Readers;

/// <summary>What the source that is being read says about its timestamps.</summary>
internal sealed class TimeHints
{
    /// <summary>Whether times without a zone are UTC, as in W3C logs.</summary>
    public bool AreUtc { get; set; }

    public Func<IEnumerable<string>> ColumnNames { get; set; } = () => [];

    /// <summary>Performance Monitor puts the month first in every culture.</summary>
    public bool IsPerformanceLog() => ColumnNames().Any(name => name.StartsWith("(PDH-", StringComparison.Ordinal));
}
