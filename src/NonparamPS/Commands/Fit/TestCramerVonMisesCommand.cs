namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "CramerVonMises")]
[OutputType(typeof(FitResult), typeof(bool))]
public sealed class TestCramerVonMisesCommand : FitTestCommand
{
    [Parameter]
    public ScriptBlock? Weight { get; set; }

    private protected override IReadOnlyList<TestResult> Test(Dataset data)
    {
        if (Weight is null)
        {
            return EachTally(data, sample => DistanceTests.CramerVonMises(sample, Hypothesis, Options));
        }

        var weight = new WeightedSquares(u => UserScript.Number(Weight, nameof(Weight), u));
        return EachTally(data, sample => DistanceTests.Weighted(sample, Hypothesis, weight, Options));
    }
}
