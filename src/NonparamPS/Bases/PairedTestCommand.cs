namespace NonparamPS.Commands;

/// <summary>A test of the centre of one sample, or of the differences of pairs.</summary>
public abstract class PairedTestCommand : TallyTestCommand, IDirected, ICorrected
{
    private protected PairedTestCommand() { }

    [Parameter]
    public object? Median { get; set; }

    [Parameter]
    public object? PairedWith { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(Completer))]
    public object? PairedProperty { get; set; }

    [Parameter]
    [OneChoice]
    public Alternative Alternative { get; set; }

    [Parameter]
    public SwitchParameter NoContinuityCorrection { get; set; }

    private protected double NullMedian { get; private set; }

    private protected override Plan Configure(Plan shared)
    {
        NullMedian = Amount(nameof(Median), Median) ?? 0;
        return base.Configure(shared) with
        {
            Partner = Select(nameof(PairedProperty), PairedProperty) ?? (Has(nameof(PairedWith)) ? shared.Value : null),
            PartnerList = Has(nameof(PairedWith)) ? Cells.Unroll(PairedWith) : null,
        };
    }
}
