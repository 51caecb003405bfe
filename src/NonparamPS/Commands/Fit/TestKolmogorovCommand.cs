using System.Collections;

namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Kolmogorov")]
[OutputType(typeof(FitResult), typeof(TwoSampleResult), typeof(bool))]
public sealed class TestKolmogorovCommand : TwoSampleTestCommand, IDirected, IDistributed
{
    private Hypothesis? hypothesis;

    [Parameter]
    [OneChoice]
    public Distribution Distribution { get; set; }

    [Parameter]
    public IDictionary? Parameter { get; set; }

    [Parameter]
    public ScriptBlock? Cdf { get; set; }

    [Parameter]
    [OneChoice]
    public Alternative Alternative { get; set; }

    private protected override string[] Opponents =>
        [Has(nameof(Parameter)) ? nameof(Parameter) : nameof(Distribution), nameof(Cdf), .. base.Opponents];

    private protected override Plan Configure(Plan shared)
    {
        var isOneSample = !base.Opponents.Any(Has);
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
        hypothesis = isOneSample ? this.Hypothesis(Cdf) : null;
        return plan;
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        hypothesis is null
            ? EachPair(data, (sample, reference) => Smirnov.Test(sample, reference, Options))
            : EachTally(data, sample => DistanceTests.Kolmogorov(sample, hypothesis, Options));
}
