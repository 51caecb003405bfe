namespace NonparamPS.Readers;

internal enum FileWarningKind
{
    PatternNeverMatched,
    UnfinishedLastLine,
    ShortRows,
    TotalRow,
    RowsAboveHeader,
    GuessedHeader,
    GuessedEncoding,
}

/// <summary>Something the reader decided for the user. The message names the file and the cure.</summary>
internal sealed record FileWarning(FileWarningKind Kind, string Message);
