namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Friedman")]
[OutputType(typeof(FriedmanResult), typeof(bool))]
public sealed partial class TestFriedmanCommand : TestCommand, IWeighted, ILevelled, IBlocked
{
    private protected override Plan Configure(Plan shared)
    {
        RequireOneOf(SecondSample.LevelParameters);
        RequireOneOf(nameof(BlockBy));
        return base.Configure(shared) with { PartBy = Select(nameof(BlockBy), BlockBy), PartName = nameof(BlockBy) };
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachGroup<TestResult>(data, group => [Friedman.Test(data.Levels(group), Options)]);
}
