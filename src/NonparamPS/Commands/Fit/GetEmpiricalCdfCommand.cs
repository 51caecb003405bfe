namespace NonparamPS.Commands;

[Cmdlet(VerbsCommon.Get, "EmpiricalCdf")]
[OutputType(typeof(EcdfPoint))]
public sealed partial class GetEmpiricalCdfCommand : TallyCommand, IConfidence
{
    private protected override Plan Configure(Plan shared)
    {
        Arguments.Share(Confidence, nameof(Confidence));
        return shared;
    }

    private protected override void Analyse(Dataset data) =>
        WriteAll(
            Views.Rows(
                EachTally(data, sample => EmpiricalCdf.Points(sample, Confidence)).SelectMany(points => points),
                Has(nameof(GroupBy))
            )
        );
}
