namespace NonparamPS.Engine;

/// <summary>How large a shift must be to matter: in the data's unit, or as a percentage of the size of the reference median.</summary>
internal readonly record struct Margin(double Size, bool IsPercent)
{
    public double For(Tally reference) =>
        !IsPercent || Size == 0 ? Size
        : reference.Median != 0 ? Decimals.Multiply(Math.Abs(reference.Median), Decimals.Multiply(Size, 0.01))
        : throw AnalysisException.InvalidParameter(
            $"The median of {reference.ReferenceName()} is 0, so a percentage of it is no margin. Give -Margin in the data's unit instead of -MarginPercent."
        );
}
