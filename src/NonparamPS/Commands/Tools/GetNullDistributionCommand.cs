namespace NonparamPS.Commands;

[Cmdlet(VerbsCommon.Get, "NullDistribution")]
[OutputType(typeof(NullPoint))]
public sealed class GetNullDistributionCommand : NullCommand
{
    private protected override void Finish()
    {
        var table = Spec().Table(this.Options());
        Warn(Method == Method.Auto && table.Method != Method.Exact ? NullWording.NotExact(table.Method) : null);
        WriteAll(table.Points());
    }
}
