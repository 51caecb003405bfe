namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "CoxStuart")]
[OutputType(typeof(TrendResult), typeof(bool))]
public sealed class TestCoxStuartCommand : SequenceTestCommand
{
    private protected override IReadOnlyList<TestResult> Test(Dataset data) => EachSeries(data, series => CoxStuart.Test(series, Options));
}
