namespace NonparamPS.Commands;

[Cmdlet(VerbsCommon.Get, "NullDistribution")]
[OutputType(typeof(NullPoint))]
public sealed class GetNullDistributionCommand : NullCommand
{
    private protected override void Finish() => WriteAll(Spec().Table().Points());
}
