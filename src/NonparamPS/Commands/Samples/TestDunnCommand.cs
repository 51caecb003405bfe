namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Dunn")]
[OutputType(typeof(DunnResult), typeof(bool))]
public sealed partial class TestDunnCommand : TwoSampleTestCommand, IDirected, IAdjusted
{
    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachGroup(data, group => Dunn.Test(data.Levels(group), data.HasBaseline, Adjust, Options));
}
