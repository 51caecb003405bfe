namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Kolmogorov")]
[OutputType(typeof(FitResult), typeof(TwoSampleResult), typeof(bool))]
public sealed partial class TestKolmogorovCommand : TwoSampleTestCommand, IDirected, ICustomDistributed
{
    private Hypothesis? hypothesis;

    private protected override string[] ReferenceParameters =>
        [Has(nameof(Parameter)) ? nameof(Parameter) : nameof(Distribution), nameof(Cdf), .. SecondSample.Parameters];

    private protected override Plan Configure(Plan shared)
    {
        var isOneSample = !SecondSample.Parameters.Any(Has);
        if (isOneSample && Cdf is null && Parameter is null)
        {
            throw Family
                .Of(Distribution)
                .Missing(
                    $"To estimate a {Distribution} distribution from the data, use Test-Lilliefors. Test-Kolmogorov needs a second sample (-CompareBy or -Reference), or parameters that were fixed beforehand."
                );
        }

        ForbidUnless(isOneSample && Cdf is null, "to one sample, without -Cdf", nameof(Distribution));
        var plan = base.Configure(shared);
        hypothesis = isOneSample ? this.Hypothesis() : null;
        return plan;
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        hypothesis is null
            ? EachPair(data, (sample, reference) => Smirnov.Test(sample, reference, Options))
            : EachTally(data, sample => DistanceTests.Kolmogorov(sample, hypothesis, Options));
}
