using NonparamPS.Engine;

namespace NonparamPS;

/// <summary>One sample against its baseline, with a verdict. The other figures are those of the Mann–Whitney test.</summary>
public sealed class ComparisonResult : TestResult
{
    internal ComparisonResult() { }

    public Verdict Verdict =>
        Significant ? Direction
        : IsWithinMargin ? Verdict.Equivalent
        : Verdict.Inconclusive;

    public double Median { get; internal set; }

    public double ReferenceMedian { get; internal set; }

    /// <summary>The estimated shift as a percentage of the reference median; null if that is 0.</summary>
    public double? ChangePercent { get; internal set; }

    /// <summary>The margin in the data's unit.</summary>
    public double Margin { get; internal set; }

    public double RankSum { get; internal set; }

    public double Superiority { get; internal set; }

    internal Verdict Direction { get; set; }

    internal bool IsWithinMargin { get; set; }

    private protected override string Conclude()
    {
        var sample = Sample is null ? "the sample" : Words.Quote(Sample);
        var reference = Reference is null ? "the reference" : Words.Quote(Reference);
        var margin = Words.Amount(Margin, Unit);
        var way = Direction == Verdict.Higher ? "higher" : "lower";
        var percent = ChangePercent is { } change ? $" or {Words.Number(Math.Abs(change), 3)}%" : "";
        return Verdict switch
        {
            Verdict.Equivalent => $"{sample} is within {margin} of {reference}.",
            Verdict.Inconclusive when Margin > 0 =>
                $"the data show neither that {sample} is within {margin} of {reference} nor that it is further off ({Quoted}).",
            Verdict.Inconclusive => $"no evidence that {sample} differs from {reference} ({Quoted}).",
            _ when Estimate == 0 => $"{sample} is {way} than {reference}: ties keep the shift at 0, but it is the {way} in "
                + $"{Words.Percent(Direction == Verdict.Higher ? Superiority : 1 - Superiority)} of pairs, counting ties as half ({Quoted}).",
            _ => $"{sample} is {way} than {reference} by about {Words.Amount(Math.Abs(Estimate ?? 0), Unit)}{percent}"
                + $"{(Margin > 0 ? ", beyond the margin of " + margin : "")} ({Quoted}).",
        };
    }
}
