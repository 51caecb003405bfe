namespace NonparamPS.Commands;

[Cmdlet(VerbsCommon.Get, "Rank")]
[OutputType(typeof(RankedValue))]
public sealed partial class GetRankCommand : DataCommand, ISeeded
{
    [Parameter]
    [OneChoice]
    public RankTieMethod TieMethod { get; set; }

    private protected override Plan Configure(Plan shared) => shared with { KeepsOrder = true };

    private protected override void Analyse(Dataset data) =>
        WriteAll(
            Views.Rows(EachSeries(data, series => Ranking.Rank(series, TieMethod, Seed)).SelectMany(ranks => ranks), Has(nameof(GroupBy)))
        );
}
