namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Median")]
[OutputType(typeof(MedianResult), typeof(bool))]
public sealed class TestMedianCommand : TwoSampleTestCommand, IDirected, ICorrected
{
    [Parameter]
    [OneChoice]
    public AtMedian AtMedian { get; set; }

    [Parameter]
    [OneChoice]
    public Alternative Alternative { get; set; }

    [Parameter]
    public SwitchParameter NoContinuityCorrection { get; set; }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachGroup<TestResult>(data, group => [MedianTest.Test(data.Levels(group), AtMedian, Options)]);
}
