namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "Sample")]
[OutputType(typeof(SampleSummary))]
public sealed class MeasureSampleCommand : TallyCommand
{
    private protected override void Analyse(Dataset data) => WriteResults(EachTally(data, Summary.Of));
}
