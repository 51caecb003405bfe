namespace NonparamPS.Commands;

[Cmdlet(VerbsLifecycle.Assert, "NoTrend")]
public sealed partial class AssertNoTrendCommand : AssertCommand, IDirected, ISignificance, IAdjusted, IDependent, IForecasting
{
    private TestOptions options = new();
    private TimeSpan? per;
    private double? threshold;

    private protected override Plan Configure(Plan shared)
    {
        var plan = base.Configure(shared);
        Arguments.Choice(Adjust, nameof(Adjust));
        options = this.Options();
        ForbidUnless(Has(nameof(Time)), "with -Time", nameof(Per), nameof(Threshold));
        per = Duration(nameof(Per), Per);
        threshold = Amount(nameof(Threshold), Threshold);
        return plan with { KeepsOrder = true };
    }

    private protected override IEnumerable<Breach> Check(Dataset data) =>
        TrendGate.Check([.. data.Groups.Select(group => group.Only.ToSeries())], Adjust, options, per, threshold);
}
