namespace NonparamPS.Commands;

/// <summary>A test of samples against a reference.</summary>
public abstract class TwoSampleTestCommand : TallyTestCommand, IReferenced
{
    private protected TwoSampleTestCommand() { }

    [Parameter]
    [ArgumentCompleter(typeof(Completer))]
    public object? CompareBy { get; set; }

    [Parameter]
    public object? Baseline { get; set; }

    [Parameter]
    public object? Reference { get; set; }

    /// <summary>The parameters that say what the sample is tested against, of which exactly one must be given.</summary>
    private protected virtual string[] Opponents => [nameof(CompareBy), nameof(Reference)];

    private protected override Plan Configure(Plan shared)
    {
        RequireOneOf(Opponents);
        return base.Configure(shared);
    }
}
