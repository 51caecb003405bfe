namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "CramerVonMises")]
[OutputType(typeof(FitResult), typeof(bool))]
public sealed class TestCramerVonMisesCommand : FitTestCommand
{
    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachTally(data, sample => DistanceTests.CramerVonMises(sample, Hypothesis, Options));
}
