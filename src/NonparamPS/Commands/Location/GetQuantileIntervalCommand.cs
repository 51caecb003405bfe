namespace NonparamPS.Commands;

[Cmdlet(VerbsCommon.Get, "QuantileInterval")]
[OutputType(typeof(QuantileInterval))]
public sealed partial class GetQuantileIntervalCommand : TallyCommand, IMethodChoice, IConfidence, IDependent
{
    private QuantileBounds[] wanted = [];

    [Parameter]
    public double[] Quantile { get; set; } = [0.5];

    [Parameter]
    [OneChoice]
    public IntervalSide Side { get; set; }

    [Parameter]
    [OneChoice]
    public IntervalKind Kind { get; set; }

    [Parameter]
    [OneChoice]
    public QuantileEstimator Estimator { get; set; }

    private protected override Plan Configure(Plan shared)
    {
        var alpha = Decimals.Subtract(1, Arguments.Share(Confidence, nameof(Confidence)));
        var options = this.Options();
        wanted =
        [
            .. (Quantile ?? [])
                .DefaultIfEmpty()
                .Select(quantile => new QuantileBounds(Arguments.Share(quantile, nameof(Quantile)), alpha, Side)
                {
                    Kind = Kind,
                    Estimator = Estimator,
                    Method = Method,
                    Dependence = options.Dependence,
                }),
        ];
        return shared.For(options);
    }

    private protected override void Analyse(Dataset data) =>
        WriteResults(EachGroup(data, group => wanted.Select(bounds => bounds.Report(group.Only.ToTally()))));
}
