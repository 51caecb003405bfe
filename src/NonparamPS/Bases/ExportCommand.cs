namespace NonparamPS.Commands;

/// <summary>A cmdlet that draws results into a file.</summary>
public abstract class ExportCommand : PictureCommand
{
    private string target = "";

    private protected ExportCommand() { }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Prepare() => AtomicFile.RequireFree(target = FileSource.Literal(SessionState.Path, Path), Force);

    private protected abstract string Render(IReadOnlyList<StatResult> results);

    private protected sealed override void Draw(IReadOnlyList<StatResult> results)
    {
        var text = Render(results);
        if (ShouldProcess(target))
        {
            AtomicFile.Write(target, text, Force);
            WriteAll(PassThru ? InvokeProvider.Item.Get([target], force: true, literalPath: true) : []);
        }
    }
}
