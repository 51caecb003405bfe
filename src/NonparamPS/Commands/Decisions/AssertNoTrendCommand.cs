namespace NonparamPS.Commands;

[Cmdlet(VerbsLifecycle.Assert, "NoTrend")]
public sealed partial class AssertNoTrendCommand : AssertCommand, IDirected, ISignificance, IAdjusted
{
    private TestOptions options = new();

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
