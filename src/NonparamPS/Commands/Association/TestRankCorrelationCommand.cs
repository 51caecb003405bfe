namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "RankCorrelation")]
[OutputType(typeof(CorrelationResult), typeof(bool))]
public sealed partial class TestRankCorrelationCommand : TestCommand, IPaired, IDirected, ICorrected
{
    private Selector? partner;

    [Parameter]
    [OneChoice]
    public CorrelationCoefficient Coefficient { get; set; }

    private protected override Plan Configure(Plan shared)
    {
        if (!Has(nameof(PairedWith)))
        {
            RequireOneOf(nameof(PairedProperty), nameof(PairedWith));
        }

        ForbidUnless(Coefficient == CorrelationCoefficient.Kendall, "to -Coefficient Kendall", nameof(NoContinuityCorrection));
        partner = Select(nameof(PairedProperty), PairedProperty);
        return this.WithPartners(base.Configure(shared), partner) with { KeepsOrder = true, KeepsPartners = true };
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachSeries(data, series => RankCorrelation.Test(series, Coefficient, partner?.Text, Options));
}
