namespace NonparamPS.Commands;

/// <summary>A test that ignores order, and so can take counted rows.</summary>
public abstract class TallyTestCommand : TestCommand, IWeighted
{
    private protected TallyTestCommand() { }

    [Parameter]
    [ArgumentCompleter(typeof(Completer))]
    public object? Frequency { get; set; }
}
