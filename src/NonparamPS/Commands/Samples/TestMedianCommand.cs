namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Median")]
[OutputType(typeof(MedianResult), typeof(bool))]
public sealed partial class TestMedianCommand : TwoSampleTestCommand, IDirected, ICorrected
{
    [Parameter]
    [OneChoice]
    public AtMedian AtMedian { get; set; }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachGroup<TestResult>(data, group => [MedianTest.Test(data.Levels(group), AtMedian, Options)]);
}
