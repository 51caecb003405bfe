namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Independence")]
[OutputType(typeof(IndependenceResult), typeof(bool))]
public sealed partial class TestIndependenceCommand : TestCommand, IWeighted, ILevelled
{
    private protected override Plan Configure(Plan shared)
    {
        RequireOneOf(SecondSample.LevelParameters);
        return base.Configure(shared) with { Kind = ValueKind.Labels };
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachGroup<TestResult>(data, group => [Independence.Test([.. group.Levels.Select(level => level.Value.ToCategories())], Options)]);
}
