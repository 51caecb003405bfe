using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Equal for two tallies of the same data under the same name, even if separate commands read them.</summary>
internal sealed record SampleIdentity(Tally Sample)
{
    private (string?, string?, string?, string?, long, double) Outline =>
        (Sample.Origin.Group, Sample.Origin.Level, Sample.Origin.Column, Sample.Origin.Unit, Sample.N, Sample.AtRank(1));

    public bool Equals(SampleIdentity? other) =>
        other is not null
        && Outline == other.Outline
        && (
            Sample.Values == other.Sample.Values
            || (Sample.Values.SequenceEqual(other.Sample.Values) && Sample.Counts().SequenceEqual(other.Sample.Counts()))
        );

    public override int GetHashCode() => Outline.GetHashCode();
}
