namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Dunn")]
[OutputType(typeof(DunnResult), typeof(bool))]
public sealed class TestDunnCommand : TwoSampleTestCommand, IDirected
{
    [Parameter]
    [OneChoice]
    public Adjustment Adjust { get; set; }

    [Parameter]
    [OneChoice]
    public Alternative Alternative { get; set; }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachGroup(data, group => Dunn.Test(data.Levels(group), data.HasBaseline, Adjust, Options));
}
