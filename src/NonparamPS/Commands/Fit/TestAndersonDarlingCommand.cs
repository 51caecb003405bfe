namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "AndersonDarling")]
[OutputType(typeof(FitResult), typeof(LevelsResult), typeof(bool))]
public sealed partial class TestAndersonDarlingCommand : FitTestCommand, IReferenced
{
    private bool ComparesSamples => SecondSample.Parameters.Any(Has);

    private protected override Plan Configure(Plan shared)
    {
        ForbidTogether(SecondSample.Parameters);
        ForbidUnless(!ComparesSamples, "to one sample", nameof(Distribution), nameof(Parameter), nameof(Cdf));
        return base.Configure(shared);
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        ComparesSamples
            ? EachGroup<TestResult>(data, group => [ScholzStephens.Test(data.Levels(group), Options)])
            : EachTally(data, sample => DistanceTests.AndersonDarling(sample, Hypothesis, Options));
}
