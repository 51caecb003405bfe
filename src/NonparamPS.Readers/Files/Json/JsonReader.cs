using System.Text.Json;

namespace NonparamPS.Readers;

/// <summary>A JSON array, or objects one after another. Only one record is in memory at a time.</summary>
internal sealed class JsonReader : RecordReader
{
    private const int LongestCause = 200;
    private static readonly JsonReaderOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.Nesting,
    };

    private readonly JsonRecords records;
    private readonly JsonColumns columns;
    private ArraySegment<byte> record;

    public JsonReader(TextSource source, FileRequest request)
        : base(source)
    {
        columns = new JsonColumns(request, Report);
        if (request.Columns.All(column => column is { HasWildcard: false }) && HeadHasAllColumns() && source.IsPlain)
        {
            Plain = new PlainJsonLines(source.NextLine);
        }

        if (request.ResumeAt is { } start)
        {
            source.JumpTo(start);
        }

        records = new JsonRecords(source, request.ResumeAt is not null);
    }

    public override PlainLayout? Plain { get; }

    public override Cell this[int column] => columns.Cells[column];

    public override bool Read()
    {
        if (records.MoveToRecord() && ReadRecord())
        {
            columns.RequireUnambiguous(Line);
            return true;
        }

        if (record.Count > 0)
        {
            columns.RequireAllFound();
        }

        return false;
    }

    public override object? Whole()
    {
        var json = new Utf8JsonReader(record.AsSpan(), Options);
        try
        {
            json.Read();
            return new JsonValues().ObjectOf(ref json);
        }
        catch (InvalidOperationException error)
        {
            throw BrokenEscape(error);
        }
    }

    /// <summary>Whether the first lines are each an object, and have shown that the columns exist.</summary>
    private bool HeadHasAllColumns()
    {
        const int HeadLength = 1 << 16;
        for (var head = Source.Peek(HeadLength); head is ['{', ..] && head.IndexOf('\n') >= 0; head = head.AfterFirstLine())
        {
            var line = System.Text.Encoding.UTF8.GetBytes(head.FirstLine().ToArray());
            var json = new Utf8JsonReader(line, Options);
            try
            {
                columns.TryRead(ref json);
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException)
            {
                return false;
            }

            columns.RequireUnambiguous(Source.NextLine);
            if (columns.HasAllRequired)
            {
                return true;
            }
        }

        return false;
    }

    private bool ReadRecord()
    {
        Line = records.Line;
        do
        {
            if (Parse() is > 0 and var length)
            {
                record = records.TakeRecord(length);
                return true;
            }
        } while (records.HoldMore());

        if (!records.IsAtUnfinishedLine)
        {
            throw Report.Error(
                ReadError.MalformedFile,
                Line,
                "the JSON record that starts there never ends. Check that the file is complete."
            );
        }

        records.TakeRecord(records.Held.Length);
        Report.WarnOfUnfinished(Line);
        return false;
    }

    /// <summary>The length of the record, or 0 if more of the file is needed.</summary>
    private int Parse()
    {
        while (true)
        {
            var json = new Utf8JsonReader(records.Held, isFinalBlock: false, new JsonReaderState(Options));
            try
            {
                return columns.TryRead(ref json) ? (int)json.BytesConsumed : 0;
            }
            catch (JsonException error)
            {
                if (json.CurrentDepth >= Limits.Nesting - 1)
                {
                    throw Report.Error(
                        ReadError.LimitExceeded,
                        Line,
                        $"the JSON nests deeper than the limit of {Limits.Nesting} levels. Save flatter records.",
                        error
                    );
                }

                if (!records.ReplaceBareNaNs())
                {
                    throw Invalid(error);
                }
            }
            catch (InvalidOperationException error)
            {
                throw BrokenEscape(error);
            }
        }
    }

    /// <summary>The parser's message may quote all the text that is held, and counts lines from the start of the record.</summary>
    private ReadException Invalid(JsonException error)
    {
        var cause = error.Message.Split([" LineNumber:"], StringSplitOptions.None)[0];
        return Report.Error(
            ReadError.MalformedFile,
            Line + error.LineNumber.GetValueOrDefault(),
            $"it is not valid JSON. {(cause.Length > LongestCause ? "A word lacks its quotes." : cause)} Mend the line or, for a text log, give -Pattern.",
            error
        );
    }

    private ReadException BrokenEscape(Exception error) =>
        Report.Error(
            ReadError.MalformedFile,
            Line,
            @"a JSON string has a \u escape that is half a character. Mend or remove the escape.",
            error
        );
}
