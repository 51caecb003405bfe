using System.Text.RegularExpressions;
using Sylvan.Data.Csv;

namespace NonparamPS.Readers;

/// <summary>A row near the top of a file, split by a delimiter on trial.</summary>
internal sealed class SampleRow
{
    public const int NameScore = 2;
    private const int WildcardScore = 1;

    public SampleRow(long line, string[] fields, IReadOnlyList<ColumnName?> wanted)
    {
        Line = line;
        Fields = fields;
        Names = RowText.Names(Fields, wanted);
        Filled = Fields.Count(text => text.Length > 0);
        IsRemark = RowText.IsRemark(Fields[0].AsSpan()) && Fields is not ["#", _, ..];
        HasValue = Array.Exists(Fields, RowText.IsValue);
    }

    public long Line { get; }

    public string[] Fields { get; }

    /// <summary>The column names, if this row is the header.</summary>
    public string[] Names { get; }

    public int Filled { get; }

    public bool IsRemark { get; }

    public bool HasValue { get; }

    /// <summary>The rows that are not blank. Quotes are read laxly, because the wrong delimiter makes good ones look broken.</summary>
    public static List<SampleRow> Split(string head, char delimiter, TextSource source, FileRequest request)
    {
        List<SampleRow> sample = [];
        if (delimiter != ' ' && head.Contains(" \""))
        {
            head = Regex.Replace(head, $@"(?m)(?<=^|{Regex.Escape(delimiter.ToString())}) +(?="")", "");
        }

        var rows = new CsvRows(new StringReader(head), delimiter, CsvStyle.Lax, source.NextLine, source.Report);
        while (rows.Read())
        {
            request.Cancellation.ThrowIfCancellationRequested();
            if (!rows.IsEmptyFrom(0))
            {
                sample.Add(new SampleRow(rows.Line, rows.ToArray(), request.Columns));
            }
        }

        return sample;
    }

    public bool IsData(int width) => !IsRemark && HasValue && Fields.Length == width && 2 * Filled >= width;

    /// <summary>How well this row, as a header, answers to the wanted names.</summary>
    public int Score(IReadOnlyList<ColumnName?> wanted) =>
        wanted.Sum(column =>
            column switch
            {
                null => 0,
                _ when Array.Exists(Names, column.Is) => NameScore,
                _ when !IsRemark && Array.Exists(Names, column.Fits) => WildcardScore,
                _ => 0,
            }
        );
}
