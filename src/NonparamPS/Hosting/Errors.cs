using NonparamPS.Plots;

namespace NonparamPS.Commands;

/// <summary>The errors that arise in the cmdlets themselves. Each name is a public error id.</summary>
internal enum CommandError
{
    ScriptBlockFailed,
    NoDataToPlot,
    PlotKindNotSupported,
    FileExists,
    UnwritableFile,
    PesterAssertionFailed,
}

internal sealed class CommandException(CommandError error, string message, Exception? inner = null) : Exception(message, inner)
{
    public CommandError Error { get; } = error;
}

/// <summary>The one place where error records are made.</summary>
internal static class Errors
{
    public static bool IsExpected(Exception failure) =>
        failure is ReadException or AnalysisException or CommandException or PlotException or OutOfMemoryException;

    public static ErrorRecord Record(Exception failure, string? group = null, object? target = null)
    {
        var id = failure switch
        {
            ReadException read => read.Error,
            AnalysisException analysis => analysis.Error,
            CommandException command => command.Error,
            PlotException => CommandError.PlotKindNotSupported,
            _ => (Enum)ReadError.LimitExceeded,
        };
        var cause =
            failure is OutOfMemoryException
                ? "There is not enough memory for so many distinct values. Round them, or analyse them in groups."
                : failure.Message;
        var withGroup = group is null ? cause : $"Group {Words.Quote(group)}: {cause}";
        var message = id is CommandError.PesterAssertionFailed ? cause : Words.Visible(withGroup);
        return new(new InvalidOperationException(message, failure.InnerException), id.ToString(), Category(id), target ?? group);
    }

    private static ErrorCategory Category(Enum id) =>
        id switch
        {
            ReadError.PathNotFound or ReadError.PropertyNotFound or AnalysisError.BaselineNotFound => ErrorCategory.ObjectNotFound,
            ReadError.UnreadableFile => ErrorCategory.ReadError,
            ReadError.LimitExceeded or AnalysisError.TooLargeForExact or AnalysisError.TooManyObservations => ErrorCategory.LimitsExceeded,
            ReadError.InvalidPattern
            or AnalysisError.InvalidParameter
            or AnalysisError.DistributionParameterMissing
            or AnalysisError.MethodNotSupported
            or CommandError.PlotKindNotSupported
            or CommandError.ScriptBlockFailed => ErrorCategory.InvalidArgument,
            CommandError.FileExists => ErrorCategory.ResourceExists,
            CommandError.UnwritableFile => ErrorCategory.WriteError,
            CommandError.PesterAssertionFailed => ErrorCategory.InvalidResult,
            _ => ErrorCategory.InvalidData,
        };
}
