namespace NonparamPS.Commands;

[Cmdlet(VerbsLifecycle.Assert, "Quantile")]
public sealed partial class AssertQuantileCommand : AssertCommand, IWeighted, IConfidence
{
    private double target;

    [Parameter]
    [Lenient(typeof(double))]
    public double Quantile { get; set; } = 0.5;

    [Parameter]
    public object? AtMost { get; set; }

    [Parameter]
    public object? AtLeast { get; set; }

    private protected override Plan Configure(Plan shared)
    {
        var plan = base.Configure(shared);
        RequireOneOf(nameof(AtMost), nameof(AtLeast));
        Arguments.Share(Quantile, nameof(Quantile));
        Arguments.Share(Confidence, nameof(Confidence));
        target = Amount(nameof(AtMost), AtMost) ?? Amount(nameof(AtLeast), AtLeast) ?? 0;
        return plan;
    }

    private protected override IEnumerable<Breach> Check(Dataset data) =>
        data
            .Groups.Select(group => QuantileGate.Check(group.Only.ToTally(), Quantile, target, Has(nameof(AtMost)), Confidence))
            .OfType<Breach>();
}
