namespace NonparamPS.Readers;

/// <summary>The ways input can be bad. Each name is a public error id.</summary>
internal enum ReadError
{
    InvalidNumber,
    AmbiguousNumber,
    InvalidFrequency,
    PropertyNotFound,
    AmbiguousProperty,
    LengthMismatch,
    PathNotFound,
    UnreadableFile,
    MalformedFile,
    InvalidEncoding,
    InvalidPattern,
    LimitExceeded,
    InvalidTime,
    AmbiguousTime,
}

/// <summary>Bad input. The message gives the cause, the place and the cure.</summary>
internal sealed class ReadException(ReadError error, string message, Exception? inner = null) : Exception(message, inner)
{
    public ReadError Error { get; } = error;
}
