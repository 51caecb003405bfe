namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "WaldWolfowitz")]
[OutputType(typeof(WaldWolfowitzResult), typeof(bool))]
public sealed partial class TestWaldWolfowitzCommand : TwoSampleTestCommand, ICorrected
{
    [Parameter]
    [ValidateSet(nameof(TieMethod.Conservative), nameof(TieMethod.Random), nameof(TieMethod.Omit))]
    [OneChoice]
    public TieMethod TieMethod { get; set; } = TieMethod.Conservative;

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachPair(data, (sample, reference) => WaldWolfowitz.Test(sample, reference, TieMethod, Options));
}
