namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Jonckheere")]
[OutputType(typeof(LevelsResult), typeof(bool))]
public sealed partial class TestJonckheereCommand : TestCommand, IWeighted, ILevelled, IDirected
{
    [Parameter]
    public object?[]? Order { get; set; }

    private protected override Plan Configure(Plan shared)
    {
        RequireOneOf(SecondSample.LevelParameters);
        return base.Configure(shared);
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data)
    {
        var order = Has(nameof(Order)) ? new LevelOrder(Order ?? [], data.LevelNames) : null;
        return EachGroup<TestResult>(data, group => [Jonckheere.Test(order?.Sort(data.Levels(group)) ?? data.Levels(group), Options)]);
    }
}
