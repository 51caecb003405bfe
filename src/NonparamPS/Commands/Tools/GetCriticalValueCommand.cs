namespace NonparamPS.Commands;

[Cmdlet(VerbsCommon.Get, "CriticalValue")]
[OutputType(typeof(CriticalValue))]
public sealed partial class GetCriticalValueCommand : NullCommand, IDirected, ISignificance
{
    [Parameter]
    [OneChoice]
    public Distribution Distribution { get; set; }

    private protected override void Finish()
    {
        ForbidUnless(Test is TestStatistic.Lilliefors or TestStatistic.Kolmogorov, "to -Test Lilliefors", nameof(Distribution));
        WriteResults([CriticalValues.Find(Spec(), Distribution, this.Options())]);
    }
}
