namespace NonparamPS.Commands;

[Cmdlet(VerbsData.Compare, "ScriptBlock")]
[OutputType(typeof(ComparisonResult))]
public sealed partial class CompareScriptBlockCommand : StatCommand, IMargined, ISignificance, IAdjusted, ISeeded
{
    private const int MostRounds = 1_000_000;

    [Parameter(Position = 0, ValueFromRemainingArguments = true)]
    public object?[]? ScriptBlock { get; set; }

    [Parameter]
    public string? Baseline { get; set; }

    [Parameter]
    [PSDefaultValue(Value = Race.DefaultRounds)]
    public int Count { get; set; } = Race.DefaultRounds;

    private protected override void Finish()
    {
        Arguments.InRange(Count, 2, MostRounds, nameof(Count));
        Arguments.Choice(Adjust, nameof(Adjust));
        var options = this.Options();
        var margin = ReadMargin();
        var lineup = Lineup.Of(ScriptBlock ?? [], Baseline);
        Warn(lineup.Warning);
        Contender[] contenders = [.. lineup.Blocks.Select(block => new Contender(block.Name, block.Time))];
        WriteResults(Race.Compare(contenders, Count, margin, Adjust, options));
    }

    private Margin ReadMargin()
    {
        ForbidTogether(nameof(Margin), nameof(MarginPercent));
        var size = Has(nameof(Margin)) ? Arguments.Amount(Margin, nameof(Margin)).WithPoint : MarginPercent;
        return size >= 0 && Decimals.IsFinite(size)
            ? new(size, Has(nameof(MarginPercent)))
            : throw AnalysisException.InvalidParameter("A margin must be a number that is 0 or more.");
    }
}
