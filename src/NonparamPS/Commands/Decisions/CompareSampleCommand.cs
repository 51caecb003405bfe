namespace NonparamPS.Commands;

[Cmdlet(VerbsData.Compare, "Sample")]
[OutputType(typeof(ComparisonResult))]
public sealed partial class CompareSampleCommand : TallyCommand, IReferenced, IMargined, ISignificance, IAdjusted
{
    private TestOptions options = new();
    private Margin margin;

    private protected override Plan Configure(Plan shared)
    {
        RequireOneOf(SecondSample.Parameters);
        options = this.Options();
        margin = MarginOf(this);
        return shared with { KeepsOpening = true };
    }

    private protected override void Analyse(Dataset data) =>
        WriteResults(
            Multiplicity.Adjust(EachPair(data, (sample, reference) => Comparison.Compare(sample, reference, margin, options)), Adjust)
        );
}
