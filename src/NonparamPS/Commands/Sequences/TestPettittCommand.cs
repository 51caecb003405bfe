namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Pettitt")]
[OutputType(typeof(ChangePointResult), typeof(bool))]
public sealed partial class TestPettittCommand : TestCommand, ILabelled
{
    private protected override Plan Configure(Plan shared) =>
        base.Configure(shared) with
        {
            KeepsOrder = true,
            Label = Select(nameof(Label), Label),
        };

    private protected override IReadOnlyList<TestResult> Test(Dataset data) => EachSeries(data, series => Pettitt.Test(series, Options));
}
