namespace NonparamPS.Commands;

/// <summary>A directed test of values in input order.</summary>
public abstract class SequenceTestCommand : TestCommand, IDirected, ICorrected
{
    private protected SequenceTestCommand() { }

    [Parameter]
    [OneChoice]
    public Alternative Alternative { get; set; }

    [Parameter]
    public SwitchParameter NoContinuityCorrection { get; set; }

    private protected override Plan Configure(Plan shared) => base.Configure(shared) with { KeepsOrder = true };
}
