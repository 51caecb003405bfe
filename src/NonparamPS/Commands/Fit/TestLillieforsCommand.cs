namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Lilliefors")]
[OutputType(typeof(FitResult), typeof(bool))]
public sealed class TestLillieforsCommand : TallyTestCommand
{
    [Parameter]
    [ValidateSet("Normal", "LogNormal", "Exponential", "Uniform", "Gamma", "Weibull", "Logistic", "Laplace")]
    [OneChoice]
    public Distribution Distribution { get; set; }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachTally(data, sample => DistanceTests.Lilliefors(sample, Distribution, Options));
}
