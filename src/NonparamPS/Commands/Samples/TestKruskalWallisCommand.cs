namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "KruskalWallis")]
[OutputType(typeof(KruskalWallisResult), typeof(bool))]
public sealed class TestKruskalWallisCommand : TwoSampleTestCommand
{
    [Parameter]
    [ValidateSet(nameof(TieMethod.Midrank), nameof(TieMethod.Random), nameof(TieMethod.Omit))]
    [OneChoice]
    public TieMethod TieMethod { get; set; }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachGroup<TestResult>(data, group => [KruskalWallis.Test(data.Levels(group), TieMethod, Options)]);
}
