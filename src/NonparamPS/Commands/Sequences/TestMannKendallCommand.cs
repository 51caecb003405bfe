namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "MannKendall")]
[OutputType(typeof(TrendResult), typeof(bool))]
public sealed class TestMannKendallCommand : SequenceTestCommand
{
    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachSeries(data, series => MannKendall.Test(series, Options));
}
