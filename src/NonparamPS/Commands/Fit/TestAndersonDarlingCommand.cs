namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "AndersonDarling")]
[OutputType(typeof(FitResult), typeof(bool))]
public sealed class TestAndersonDarlingCommand : FitTestCommand
{
    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachTally(data, sample => DistanceTests.AndersonDarling(sample, Hypothesis, Options));
}
