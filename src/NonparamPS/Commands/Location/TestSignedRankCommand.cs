namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SignedRank")]
[OutputType(typeof(LocationResult), typeof(bool))]
public sealed class TestSignedRankCommand : PairedTestCommand
{
    [Parameter]
    [OneChoice]
    public SignedRankZeroMethod ZeroMethod { get; set; }

    [Parameter]
    [OneChoice]
    public TieMethod TieMethod { get; set; }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        EachTally(data, sample => SignedRank.Test(sample, NullMedian, ZeroMethod, TieMethod, Options));
}
