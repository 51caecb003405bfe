namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Fligner")]
[OutputType(typeof(LevelsResult), typeof(bool))]
public sealed partial class TestFlignerCommand : TwoSampleTestCommand, IDirected
{
    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachGroup<TestResult>(data, group => [Fligner.Test(data.Levels(group), Options)]);
}
