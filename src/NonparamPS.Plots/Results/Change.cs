using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>A comparison on the scale of a forest plot: percent of the baseline or, for rates, percentage points.</summary>
internal sealed class Change(ComparisonResult result)
{
    public ComparisonResult Result => result;

    public bool IsRate => false;

    public bool IsOfRuns => false;

    public bool IsOfBlocks => result.Evidence?.Blocks is not null;

    public double? Quantile => null;

    public double Baseline => result.ReferenceMedian;

    public double Value => result.Median;

    /// <summary>Null if the baseline is 0, of which there is no percentage.</summary>
    public Interval? Percent =>
        result.ChangePercent is { } percent ? new(percent, Scaled(result.Lower), Scaled(result.Upper), 1 - result.Alpha) : null;

    /// <summary>How far the margin reaches on each side of no change.</summary>
    public double MarginPercent => Percent is null ? 0 : Scaled(result.Margin);

    private double Scaled(double? amount) => 100 * (amount ?? 0) / Math.Abs(Baseline);
}
