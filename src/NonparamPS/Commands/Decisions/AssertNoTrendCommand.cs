namespace NonparamPS.Commands;

[Cmdlet(VerbsLifecycle.Assert, "NoTrend")]
public sealed class AssertNoTrendCommand : AssertCommand, IDirected, ISignificance
{
    private TestOptions options = new();

    [Parameter]
    [Lenient(typeof(Alternative))]
    public Alternative Alternative { get; set; }

    [Parameter]
    [Lenient(typeof(Adjustment))]
    public Adjustment Adjust { get; set; }

    [Parameter]
    [Lenient(typeof(double))]
    public double Alpha { get; set; } = 0.05;

    private protected override Plan Configure(Plan shared)
    {
        var plan = base.Configure(shared);
        Arguments.Choice(Adjust, nameof(Adjust));
        options = this.Options();
        return plan with { KeepsOrder = true };
    }

    private protected override IEnumerable<Breach> Check(Dataset data) =>
        TrendGate.Check([.. data.Groups.Select(group => group.Only.ToSeries())], Adjust, options);
}
