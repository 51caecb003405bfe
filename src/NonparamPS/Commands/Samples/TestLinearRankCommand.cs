namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "LinearRank")]
[OutputType(typeof(TwoSampleResult), typeof(bool))]
public sealed partial class TestLinearRankCommand : TwoSampleTestCommand, IDirected
{
    private ScoreChoice score = new(RankScore.Wilcoxon);

    [Parameter(Mandatory = true)]
    [ArgumentCompleter(typeof(Completer))]
    public object? Score { get; set; }

    [Parameter]
    [OneChoice]
    public TieMethod TieMethod { get; set; } = TieMethod.Average;

    private protected override Plan Configure(Plan shared)
    {
        score = ScoreArgument.Read(Score);
        return base.Configure(shared);
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachPair(data, (sample, reference) => LinearRank.Test(sample, reference, score, TieMethod, Options));
}
