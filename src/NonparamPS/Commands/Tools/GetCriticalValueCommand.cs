namespace NonparamPS.Commands;

[Cmdlet(VerbsCommon.Get, "CriticalValue")]
[OutputType(typeof(CriticalValue))]
public sealed class GetCriticalValueCommand : NullCommand, ISimulated, IDirected
{
    [Parameter]
    [OneChoice]
    public Distribution Distribution { get; set; }

    [Parameter]
    public double Alpha { get; set; } = 0.05;

    [Parameter]
    [OneChoice]
    public Alternative Alternative { get; set; }

    [Parameter]
    public int SimulationCount { get; set; } = TestOptions.DefaultSimulationCount;

    [Parameter]
    public int Seed { get; set; } = 1;

    private protected override void Finish()
    {
        ForbidUnless(Test is TestStatistic.Lilliefors or TestStatistic.Kolmogorov, "to -Test Lilliefors", nameof(Distribution));
        WriteResults([CriticalValues.Find(Spec(), Distribution, this.Options())]);
    }
}
