namespace NonparamPS.Readers;

/// <summary>Words the errors about one file and collects its warnings.</summary>
internal sealed class FileReport(string path)
{
    /// <summary>So few columns may mean that the file is no table at all.</summary>
    private const string NotATable = " For a text log, give -Pattern; for a list inside JSON, pipe its items in from ConvertFrom-Json.";

    private readonly List<FileWarning> warnings = [];

    public string Path => path;

    public IReadOnlyList<FileWarning> Warnings => warnings;

    /// <summary>A wrong guess of the code page can garble a name, or turn half a character into a delimiter.</summary>
    private string EncodingHint =>
        warnings.Find(warning => warning.Kind == FileWarningKind.GuessedEncoding) is { } guess ? $" {guess.Message}" : "";

    public Place At(long line) => new("line", line, path);

    public void Warn(FileWarningKind kind, string message) => warnings.Add(new FileWarning(kind, message));

    public void WarnOfUnfinished(long line) =>
        Warn(
            FileWarningKind.UnfinishedLastLine,
            $"Left out {At(line)}: it is only half written. Read the file again when its writer has finished."
        );

    public ReadException Error(ReadError error, long line, string causeAndCure, Exception? inner = null) =>
        new(error, $"Cannot read {At(line)}: {causeAndCure}{EncodingHint}", inner);

    public ReadException Unreadable(string causeAndCure, Exception? inner = null) => Error(ReadError.UnreadableFile, causeAndCure, inner);

    public ReadException Error(ReadError error, string causeAndCure, Exception? inner = null) =>
        new(error, $"Cannot read {path}: {causeAndCure}", inner);

    public ReadException TooLong(long line) =>
        Error(
            ReadError.LimitExceeded,
            line,
            $"the record is longer than the limit of {Limits.RecordLength} characters. Look for an unclosed quote or bracket, or save one record per line."
        );

    public ReadException TooWide(long line) =>
        Error(
            ReadError.LimitExceeded,
            line,
            $"it has more than the limit of {Limits.Columns} fields. Save one record per line, or fewer columns."
        );

    /// <param name="column">Null when the only value was wanted and there are several.</param>
    public ReadException NotFound(ColumnName? column, IEnumerable<string> names)
    {
        var listed = names.Where(name => name.Length > 0).ToList();
        var cause = column is null ? $"{path} has several columns." : $"{path} has no column '{column.Text}'.";
        var cure =
            listed.Count == 0
                ? "It has no column names: leave out the name for a list of values, save a table with Export-Csv or another delimited header line, or give -Pattern for a text log."
                : $"Name one of these: {ColumnName.List(listed)}.{(listed.Count <= 3 ? NotATable : "")}";
        return new ReadException(ReadError.PropertyNotFound, $"{cause} {cure}{EncodingHint}");
    }
}
