namespace NonparamPS.Engine;

internal enum GateOutcome
{
    Passed,

    /// <summary>Shown to be worse beyond the margin.</summary>
    Worse,

    /// <summary>Not shown to be within the margin, which a strict gate demands.</summary>
    NotShown,

    /// <summary>The typical values passed a strict gate, but a tail is worse.</summary>
    TailWorse,
    TooLittle,
}

/// <summary>What a regression gate found in one figure of a sample and its reference.</summary>
internal sealed record RegressionFinding(RegressionGate Gate, ComparisonPlan Plan, Tally Sample, Tally Reference)
{
    public GateOutcome Outcome { get; init; }

    /// <summary>Null if a side has nothing to compare.</summary>
    public Contrast? Contrast { get; init; }

    public PValue? P { get; init; }

    public double AdjustedP { get; init; }

    public Shortfall? Shortfall { get; init; }

    public TailChange? TailChange { get; init; }

    /// <summary>Whether it passed only because neighbouring values are alike.</summary>
    public bool IsSparedByDependence { get; init; }
}
