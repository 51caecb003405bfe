namespace NonparamPS.Commands;

[Cmdlet(VerbsData.Compare, "Sample")]
[OutputType(typeof(ComparisonResult))]
public sealed class CompareSampleCommand : TallyCommand, IReferenced, IMargined, ISignificance
{
    private TestOptions options = new();
    private Margin margin;

    [Parameter]
    [ArgumentCompleter(typeof(Completer))]
    public object? CompareBy { get; set; }

    [Parameter]
    public object? Baseline { get; set; }

    [Parameter]
    public object? Reference { get; set; }

    [Parameter]
    public object? Margin { get; set; }

    [Parameter]
    [Lenient(typeof(double))]
    public double MarginPercent { get; set; }

    [Parameter]
    [OneChoice]
    public Adjustment Adjust { get; set; }

    [Parameter]
    public double Alpha { get; set; } = 0.05;

    private protected override Plan Configure(Plan shared)
    {
        RequireOneOf(nameof(CompareBy), nameof(Reference));
        (options, margin) = (this.Options(), MarginOf(this));
        return shared with { KeepsOpening = true };
    }

    private protected override void Analyse(Dataset data) =>
        WriteResults(
            Multiplicity.Adjust(EachPair(data, (sample, reference) => Comparison.Compare(sample, reference, margin, options)), Adjust)
        );
}
