namespace NonparamPS.Commands;

/// <summary>Shows progress once work has taken half a second, a few times a second.</summary>
internal sealed class ProgressBar(PSCmdlet command)
{
    public const int RowsPerReport = 4096;
    private const int ActivityId = 0x4E50;

    /// <summary>A bar for quicker work would only flicker.</summary>
    private const int MillisecondsBeforeFirst = 500;

    /// <summary>Drawing the bar is slow, above all in Windows PowerShell.</summary>
    private const int MillisecondsBetweenReports = 250;

    private int due = Environment.TickCount + MillisecondsBeforeFirst;
    private bool shown;

    public void Report(string activity, double fraction)
    {
        if (Environment.TickCount - due >= 0)
        {
            due = Environment.TickCount + MillisecondsBetweenReports;
            shown = true;
            command.WriteProgress(
                new(ActivityId, command.MyInvocation.MyCommand.Name, Words.Visible(activity))
                {
                    PercentComplete = (int)Search.Clamp(100 * fraction, 0, 100),
                }
            );
        }
    }

    public void Clear()
    {
        if (shown)
        {
            shown = false;
            command.WriteProgress(
                new(ActivityId, command.MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed }
            );
        }
    }
}
