namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Sign")]
[OutputType(typeof(LocationResult), typeof(bool))]
public sealed class TestSignCommand : PairedTestCommand
{
    [Parameter]
    [OneChoice]
    public SignZeroMethod ZeroMethod { get; set; }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachTally(data, sample => SignTest.Test(sample, NullMedian, ZeroMethod, Options));
}
