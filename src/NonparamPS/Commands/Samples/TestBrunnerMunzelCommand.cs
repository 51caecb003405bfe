namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "BrunnerMunzel")]
[OutputType(typeof(BrunnerMunzelResult), typeof(bool))]
public sealed partial class TestBrunnerMunzelCommand : TwoSampleTestCommand, IDirected
{
    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachPair(data, (sample, reference) => BrunnerMunzel.Test(sample, reference, Options));
}
