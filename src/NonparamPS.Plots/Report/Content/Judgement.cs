namespace NonparamPS.Plots;

/// <summary>A result's standing, and how much it matters among the results of that standing.</summary>
/// <param name="Standing">Good, bad or neither.</param>
/// <param name="Weight">The size of a change in percent; for a test without one, the number of zeros that its p-value starts with.</param>
internal sealed record Judgement(Standing Standing, double Weight)
{
    /// <summary>Null for a result that only describes.</summary>
    public static Judgement? Of(StatResult result, bool higherIsBetter)
    {
        Standing Moved(bool up) => up == higherIsBetter ? Standing.Better : Standing.Worse;
        return result switch
        {
            ComparisonResult { Verdict: Verdict.Equivalent } same => new(Standing.Equivalent, Size(same)),
            ComparisonResult { Verdict: Verdict.Inconclusive } unclear => new(Standing.Unclear, Size(unclear)),
            ComparisonResult moved => new(Moved(moved.Verdict == Verdict.Higher), Size(moved)),
            TestResult { Significant: false } test => new(Standing.NoEvidence, -test.Log10PValue),

            // Free space that falls towards its threshold has not got better, whichever way the report counts.
            TrendResult { ThresholdTime: not null } heading when Moved(heading.EffectSize > 0) == Standing.Better => new(
                Standing.Found,
                -heading.Log10PValue
            ),
            TrendResult { EffectSize: { } effect and not 0 } trend => new(Moved(effect > 0), Size(Drift(trend))),
            ChangePointResult step when step.MedianAfter != step.MedianBefore => new(
                Moved(step.MedianAfter > step.MedianBefore),
                Size(100 * (step.MedianAfter - step.MedianBefore) / step.MedianBefore)
            ),
            LevelChange change => new(Moved(change.Rises), Size(change.ChangePercent)),
            TestResult test => new(Standing.Found, -test.Log10PValue),
            _ => null,
        };
    }

    private static double Size(ComparisonResult comparison) => comparison.Estimate == 0 ? 0 : Size(comparison.ChangePercent);

    /// <summary>A change from 0 has no percentage, and outweighs any that has.</summary>
    private static double Size(double? percent) => Math.Abs(percent ?? double.PositiveInfinity);

    /// <summary>How far the trend's line moves from the first observation to the last, in percent of its middle.</summary>
    private static double Drift(TrendResult trend) =>
        trend.Evidence is { Trend: { } line, Series: { } series } && line.Level != 0
            ? 100 * line.Slope.Estimate * new SeriesPlaces(series).Length / line.Level
            : 0;
}
