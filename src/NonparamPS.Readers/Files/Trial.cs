namespace NonparamPS.Readers;

/// <summary>What a reader made of the first lines of a file.</summary>
internal sealed class Trial(Func<TextSource, FileRequest, RecordReader> open)
{
    private bool hasRecords;

    public Func<TextSource, FileRequest, RecordReader> Open => open;

    /// <summary>How many records had a wanted column.</summary>
    public int Answers { get; private set; }

    /// <summary>Whether it found a place for at least half of the lines.</summary>
    public bool Fits { get; private set; }

    /// <summary>How many lines speak against it. None do if the others are unmistakable, as JSON and the known lines are.</summary>
    public long Doubts { get; private set; }

    /// <summary>Whether a record had a number, which a list of labels has not.</summary>
    public bool HasValues { get; private set; }

    public static Trial Run(Func<TextSource, FileRequest, RecordReader> open, string sample, string path, FileRequest request)
    {
        var trial = new Trial(open);
        using var source = new TextSource(sample, path);
        var isUnmistakable = false;
        try
        {
            using var reader = open(source, AsOptional(request));
            isUnmistakable = reader is KnownLineReader or JsonReader;
            trial.Read(reader, request.DecidingNames.Count());
        }
        catch (ReadException error)
        {
            // The sample may end inside a record. Any other fault will show again, in its right place, if this reader is chosen.
            trial.Answers += error.Error == ReadError.AmbiguousProperty ? 1 : 0;
        }

        trial.Doubts = isUnmistakable ? 0 : source.Report.LeftOut;
        trial.Fits = (isUnmistakable || trial.hasRecords) && 2 * source.Report.LeftOut <= sample.Split('\n').Count(line => line.Trim().Length > 0);
        return trial;
    }

    private static FileRequest AsOptional(FileRequest request)
    {
        List<ColumnName?> deciding = [.. request.DecidingNames];
        return request with
        {
            Columns = deciding,
            FirstOptional = 0,
            ValueColumns = [.. Enumerable.Range(0, deciding.Count)],
            WholeRecords = request.WantsOnlyValue,
            ResumeAt = null,
        };
    }

    private void Read(RecordReader reader, int columns)
    {
        while (reader.Read())
        {
            hasRecords = true;
            Answers += Enumerable.Range(0, columns).Any(column => reader[column].Kind != CellKind.Absent) ? 1 : 0;
            HasValues = HasValues
                || (columns == 0 && reader.Whole() is KeyValuePair<string, object?>[] fields && Array.Exists(fields, field => IsValue(field.Value)));
        }
    }

    private static bool IsValue(object? field) => field is double || (field is string text && RowText.IsValue(text));
}
