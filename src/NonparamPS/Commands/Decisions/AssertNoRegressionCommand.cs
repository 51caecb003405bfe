namespace NonparamPS.Commands;

[Cmdlet(VerbsLifecycle.Assert, "NoRegression")]
public sealed class AssertNoRegressionCommand : AssertCommand, IWeighted, IReferenced, IMargined, ISignificance
{
    private RegressionGate? gate;

    [Parameter]
    [ArgumentCompleter(typeof(Completer))]
    public object? CompareBy { get; set; }

    [Parameter]
    public object? Baseline { get; set; }

    [Parameter]
    public object? Reference { get; set; }

    [Parameter]
    public object? Margin { get; set; }

    [Parameter]
    [Lenient(typeof(double))]
    public double MarginPercent { get; set; }

    [Parameter]
    public SwitchParameter HigherIsBetter { get; set; }

    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    [Lenient(typeof(Adjustment))]
    public Adjustment Adjust { get; set; }

    [Parameter]
    [Lenient(typeof(double))]
    public double Alpha { get; set; } = 0.05;

    [Parameter]
    [ArgumentCompleter(typeof(Completer))]
    public object? Frequency { get; set; }

    private protected override Plan Configure(Plan shared)
    {
        var plan = base.Configure(shared);
        RequireOneOf(nameof(CompareBy), nameof(Reference));
        gate = new(MarginOf(this), HigherIsBetter, Strict, Arguments.Choice(Adjust, nameof(Adjust)), this.Options());
        return plan;
    }

    private protected override IEnumerable<Breach> Check(Dataset data) => gate!.Check([.. data.Groups.SelectMany(data.Pairs)]);
}
