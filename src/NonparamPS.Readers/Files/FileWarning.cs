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
    MixedEncodings,
    EmptyFile,
    NotRecords,
    UnmatchedLines,
    DoubtfulCommas,
    DoubtfulQuotes,
    Pooled,
    OtherTable,
    UpperBounds,
}

/// <summary>Something the reader decided for the user. The message names the file and the cure.</summary>
internal sealed record FileWarning(FileWarningKind Kind, string Message);
