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
        if (!Has(nameof(Margin)))
        {
            return Engine.Margin.Checked(MarginPercent, Has(nameof(MarginPercent)));
        }

        var amount = Arguments.Amount(Margin, nameof(Margin));
        return amount.Kind is ReadingKind.Number or ReadingKind.Duration
            ? Engine.Margin.Checked(amount.WithPoint, isPercent: false)
            : throw AnalysisException.InvalidParameter(
                "-Margin takes milliseconds or a duration, such as 50us. For a percentage use -MarginPercent."
            );
    }
}
