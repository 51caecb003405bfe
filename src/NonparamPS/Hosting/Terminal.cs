namespace NonparamPS.Commands;

/// <summary>What the place that a cmdlet's text goes to can show.</summary>
internal sealed record Terminal(int Width, bool Colour, bool Unicode)
{
    /// <summary>Views and pictures fit 100 columns, and leave the last one free so that no line wraps.</summary>
    public const int Widest = 99;

    /// <summary>Colour only goes straight to a terminal: not down a pipeline, into a variable or a file, or where NO_COLOR is set.</summary>
    public static Terminal Of(PSCmdlet command)
    {
        var rendering = command.GetVariableValue("PSStyle") is { } style
            ? PSObject.AsPSObject(style).Properties["OutputRendering"]?.Value?.ToString()
            : null;
        var isRemote = command.Host.Name == "ServerRemoteHost";
        var colour =
            string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb"
            && rendering != "PlainText"
            && command.Host.UI is { SupportsVirtualTerminal: true }
            && (isRemote || !Console.IsOutputRedirected)
            && command.MyInvocation.PipelinePosition == command.MyInvocation.PipelineLength;
        return new(ScreenWidth(command), colour, isRemote || Console.OutputEncoding.CodePage is 65001 or 1200);
    }

    public static int ScreenWidth(PSCmdlet command) => Math.Max(30, Math.Min(Widest, HostWidth(command) - 1));

    private static int HostWidth(PSCmdlet command)
    {
        try
        {
            return command.Host.UI?.RawUI?.BufferSize.Width is > 0 and var width ? width : int.MaxValue;
        }
        catch (System.Management.Automation.Host.HostException)
        {
            return int.MaxValue;
        }
    }
}
