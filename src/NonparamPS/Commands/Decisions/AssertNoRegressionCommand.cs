namespace NonparamPS.Commands;

[Cmdlet(VerbsLifecycle.Assert, "NoRegression")]
public sealed partial class AssertNoRegressionCommand : AssertCommand, IWeighted, IReferenced, IMargined, ISignificance, IAdjusted
{
    private RegressionGate? gate;

    [Parameter]
    public SwitchParameter HigherIsBetter { get; set; }

    [Parameter]
    public SwitchParameter Strict { get; set; }

    private protected override Plan Configure(Plan shared)
    {
        var plan = base.Configure(shared);
        RequireOneOf(SecondSample.Parameters);
        gate = new(MarginOf(this), HigherIsBetter, Strict, Arguments.Choice(Adjust, nameof(Adjust)), this.Options());
        return plan;
    }

    private protected override IEnumerable<Breach> Check(Dataset data) => gate!.Check([.. data.Groups.SelectMany(data.Pairs)]);
}
