namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "ShapiroWilk")]
[OutputType(typeof(FitResult), typeof(bool))]
public sealed class TestShapiroWilkCommand : TallyTestCommand
{
    private protected override IReadOnlyList<TestResult> Test(Dataset data) => EachTally(data, sample => ShapiroWilk.Test(sample, Options));
}
