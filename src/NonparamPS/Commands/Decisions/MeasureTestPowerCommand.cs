namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "TestPower")]
[OutputType(typeof(PowerResult))]
public sealed partial class MeasureTestPowerCommand : TallyCommand, ISimulated, IDirected, IDistributed, ISignificance
{
    private TestOptions options = new();
    private ContinuousLaw? law;
    private double shift;

    [Parameter(Mandatory = true)]
    public PowerTest[] Test { get; set; } = [];

    [Parameter(Mandatory = true)]
    public object? Shift { get; set; }

    [Parameter]
    public long[]? SampleSize { get; set; }

    [Parameter]
    public double Power { get; set; }

    private protected override bool WorksWithoutInput => true;

    private protected override Plan Configure(Plan shared)
    {
        RequireOneOf(nameof(SampleSize), nameof(Power));
        ForbidUnless(!HasInput, "without pilot data", nameof(Distribution), nameof(Parameter));
        Array.ForEach(SampleSize ?? [], size => Arguments.InRange(size, 1, 1_000_000_000_000, nameof(SampleSize)));
        Arguments.Share(SampleSize is null ? Power : 0.5, nameof(Power));
        options = this.Options();
        shift = Amount(nameof(Shift), Shift) ?? 0;
        var family = Family.Of(Distribution);
        law = HasInput
            ? null
            : family.Create(
                family.Check(
                    Arguments.Table(
                        Parameter
                            ?? throw family.Missing(
                                $"Measure-TestPower needs pilot data, or a distribution such as {Distribution} with its parameters."
                            ),
                        nameof(Parameter)
                    )
                )
            );
        return shared;
    }

    private protected override void Analyse(Dataset data) => WriteResults(EachGroup(data, group =>
            {
                var population = law is null ? new Population(group.Only.ToTally()) : new Population(law, Seed);
                return Test.Select(test => new PowerStudy(test, population, shift, options))
                    .SelectMany(study => SampleSize?.Select(study.At) ?? [study.Reaching(Power)]);
            }));
}
