namespace NonparamPS.Commands;

/// <summary>A cmdlet that ignores order, and so can take counted rows.</summary>
public abstract class TallyCommand : DataCommand, IWeighted
{
    private protected TallyCommand() { }

    [Parameter]
    [ArgumentCompleter(typeof(Completer))]
    public object? Frequency { get; set; }
}
