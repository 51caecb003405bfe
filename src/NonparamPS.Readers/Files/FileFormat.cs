namespace NonparamPS.Readers;

/// <summary>Chooses the reader from how a file begins.</summary>
internal static class FileFormat
{
    private const int Opening = 1 << 14;

    public static RecordReader ReaderFor(TextSource source, FileRequest request)
    {
        source.SkipBlankLines();
        var opening = source.Peek(Opening);
        if (BinaryFormats.HasManyControls(opening, request.Delimiter))
        {
            throw source.Report.Unreadable("it is not text. Export it as CSV or JSON or, if it is text, give its -Encoding.");
        }

        if (request.Pattern is { } pattern)
        {
            return new PatternReader(source, request, pattern);
        }

        if (request.Delimiter is null && JsonRecords.Begin(opening))
        {
            return new JsonReader(source, request);
        }

        if (request.Delimiter is null or ' ' or '\t' && W3cReader.Recognizes(opening))
        {
            return new W3cReader(source, request);
        }

        return opening.Begins("<?xml") || opening.Begins("<Objs ") || opening.Begins("<!DOCTYPE") || opening.Begins("<html")
            ? throw source.Report.Unreadable("it is XML or HTML. Export it as CSV or JSON, or pick out the values with -Pattern.")
            : new DelimitedReader(source, request);
    }
}
