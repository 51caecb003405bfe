namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Quantile")]
[OutputType(typeof(LocationResult), typeof(bool))]
public sealed partial class TestQuantileCommand : TallyTestCommand, IDirected, ICorrected, IDependent
{
    private double nullValue;

    [Parameter]
    public double Quantile { get; set; } = 0.5;

    [Parameter(Mandatory = true)]
    public object? Value { get; set; }

    private protected override Plan Configure(Plan shared)
    {
        Arguments.Share(Quantile, nameof(Quantile));
        nullValue = Amount(nameof(Value), Value) ?? 0;
        return base.Configure(shared).For(Options);
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachTally(data, sample => QuantileTest.Test(sample, Quantile, nullValue, Options));
}
