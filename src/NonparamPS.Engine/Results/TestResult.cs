using NonparamPS.Engine;

namespace NonparamPS;

/// <summary>What every test reports.</summary>
public abstract class TestResult : StatResult
{
    private protected TestResult() { }

    public string Test { get; internal set; } = "";

    public string? Group { get; internal set; }

    public DateTime? Window => Provenance?.Window;

    public string? Sample { get; internal set; }

    public string? Reference { get; internal set; }

    public long N { get; internal set; }

    public long? ReferenceN { get; internal set; }

    public long Skipped { get; internal set; }

    public double Statistic { get; internal set; }

    public double? ZScore { get; internal set; }

    public double PValue { get; internal set; }

    public double Log10PValue { get; internal set; }

    public double? PValueError { get; internal set; }

    public double? AdjustedPValue { get; internal set; }

    public Method Method { get; internal set; }

    public Alternative? Alternative { get; internal set; }

    public double Alpha { get; internal set; }

    public bool Significant => (AdjustedPValue ?? PValue) <= Alpha;

    public double? Estimate { get; internal set; }

    public double? Lower { get; internal set; }

    public double? Upper { get; internal set; }

    public double? Confidence { get; internal set; }

    public double? EffectSize { get; internal set; }

    public string? Unit { get; internal set; }

    public string Conclusion => Words.Capitalised(Conclude());

    public string? Warning { get; internal set; }

    internal Finding Finding { get; set; } = new("", "");

    internal bool IsFloor { get; set; }

    internal override string? Caution => Warning;

    internal string Quoted => Words.Deciding(PValue, Log10PValue, AdjustedPValue, IsFloor);

    public override string ToString() => Conclusion;

    internal TestResult WithAdjustedPValue(double adjusted)
    {
        var copy = (TestResult)MemberwiseClone();
        copy.AdjustedPValue = adjusted;
        return copy;
    }

    private protected virtual string Conclude() =>
        Significant ? $"{Finding.Claim} ({Quoted})." : $"no evidence that {Finding.Question} ({Quoted}).";
}
