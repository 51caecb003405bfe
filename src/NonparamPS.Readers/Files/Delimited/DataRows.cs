using System.Runtime.CompilerServices;
using Sylvan.Data.Csv;

namespace NonparamPS.Readers;

/// <summary>The rows of a table that are records: not blank, not remarks, not the header again, and not out of shape.</summary>
internal sealed class DataRows
{
    private readonly FileReport report;
    private readonly string[]? header;
    private readonly int named;
    private readonly int width;
    private readonly long lineUnderHeader;
    private long shortRows;
    private long firstShortLine;

    public DataRows(TextSource source, TableLayout layout)
    {
        report = source.Report;
        header = layout.Header?.Fields;
        named = layout.Header?.Names.Length ?? 1;
        width = header?.Length ?? 1;
        lineUnderHeader = layout.Header?.Line + 1 ?? 0;
        while (source.NextLine < layout.Header?.Line)
        {
            source.ReadLine(out _);
        }

        Row = new CsvRows(new SourceReader(source), layout.Delimiter, CsvStyle.Standard, source.NextLine, report);
        if (header is not null)
        {
            Row.Read();
        }
    }

    public CsvRows Row { get; private set; }

    /// <summary>Whether the current row begins as a row of totals does.</summary>
    public bool IsTotal { get; private set; }

    public void JumpTo(LineStart start, TextSource source, char delimiter)
    {
        source.JumpTo(start);
        Row = new CsvRows(new SourceReader(source), delimiter, CsvStyle.Standard, start.Line, report);
    }

    /// <summary>Whether a row with this first field may be anything but a record.</summary>
    public bool NeedsCare(ReadOnlySpan<char> first)
    {
        first = first.Trim();
        return first.IsEmpty || RowText.IsRemark(first) || RowText.IsTotal(first) || first.Is(header![0]);
    }

    [MethodImpl(Jit.Optimized)]
    public bool Read()
    {
        while (Row.Read())
        {
            if (IsRecord() && (Row.Count == width || IsUsableThoughRagged()))
            {
                return true;
            }
        }

        WarnOfShortRows();
        return false;
    }

    [MethodImpl(Jit.Optimized)]
    private bool IsRecord()
    {
        var first = Row[0];
        IsTotal = named > 1 && RowText.IsTotal(first);
        var mayBeHeader = header is not null && first.Is(header[0]);
        var isFiller = first.IsEmpty ? Row.IsEmptyFrom(1) : RowText.IsRemark(first) && (Row.Count != width || Row.IsEmptyFrom(1));
        return !isFiller && !(mayBeHeader && RepeatsHeader()) && !(Row.Line == lineUnderHeader && RowText.IsUnderline(Row.ToArray()));
    }

    private bool RepeatsHeader()
    {
        var field = 1;
        while (field < named && field < Row.Count && Row[field].Is(header![field]))
        {
            field++;
        }

        return field == named && Row.IsEmptyFrom(named);
    }

    private bool IsUsableThoughRagged()
    {
        if (Row.Count > width && !Row.IsEmptyFrom(named))
        {
            throw report.Error(
                ReadError.MalformedFile,
                Row.Line,
                $"it has {Row.Count} fields where {width} are expected, so its columns may be shifted. Quote the values that hold the delimiter, or give the right -Delimiter."
            );
        }

        if (Row.Count < named && !Row.WasEnded)
        {
            report.WarnOfUnfinished(Row.Line);
            return false;
        }

        if (Row.Count < named && shortRows++ == 0)
        {
            firstShortLine = Row.Line;
        }

        return true;
    }

    private void WarnOfShortRows()
    {
        if (shortRows > 0)
        {
            var rows = shortRows == 1 ? "One row has" : $"{shortRows} rows have";
            report.Warn(
                FileWarningKind.ShortRows,
                $"{rows} fewer than the {named} fields of the header, first on {report.At(firstShortLine)}. Their last columns count as missing; check that no earlier field was left out."
            );
            shortRows = 0;
        }
    }
}
