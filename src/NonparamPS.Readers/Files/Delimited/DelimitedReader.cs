using Sylvan.Data.Csv;

namespace NonparamPS.Readers;

/// <summary>CSV, TSV and the like, and plain lists.</summary>
internal sealed class DelimitedReader : TableReader
{
    public DelimitedReader(TextSource source, FileRequest request, TableLayout layout)
        : base(source, request, layout, RowsFromHeader(source, layout))
    {
        if (IsSimple && source.IsPlain && layout.Width > 1 && Data.Row.Count == layout.Width && Report.LeftOut == 0)
        {
            Plain = new PlainTable(Data.Row.Line, layout.Delimiter, layout.Width, Columns.Positions, Data.NeedsCare);
        }

        if (request.ResumeAt is { } start)
        {
            source.JumpTo(start);
            Data.ContinueWith(RowsOf(source, layout));
        }
    }

    public override PlainLayout? Plain { get; }

    private static CsvRows RowsOf(TextSource source, TableLayout layout) =>
        new(new QuoteMender(source, layout), layout.Delimiter, CsvStyle.Standard, source.NextLine, source.Report);

    private static CsvRows RowsFromHeader(TextSource source, TableLayout layout)
    {
        source.Report.Format = layout.Describe();
        while (source.NextLine < layout.Header?.Line)
        {
            source.ReadLine(out _);
        }

        return RowsOf(source, layout);
    }
}
