namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "MannWhitney")]
[Alias("Test-RankSum")]
[OutputType(typeof(MannWhitneyResult), typeof(bool))]
public sealed partial class TestMannWhitneyCommand : TwoSampleTestCommand, IDirected, ICorrected, IDependent
{
    private double shift;

    [Parameter]
    public object? Shift { get; set; }

    [Parameter]
    [OneChoice]
    public TieMethod TieMethod { get; set; }

    private protected override Plan Configure(Plan shared)
    {
        shift = Amount(nameof(Shift), Shift) ?? 0;
        return base.Configure(shared).For(Options);
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachPair(data, (sample, reference) => MannWhitney.Test(sample, reference, shift, TieMethod, Options));
}
