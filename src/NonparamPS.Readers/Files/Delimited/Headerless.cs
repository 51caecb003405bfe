using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>Tables without a header, which are hard to tell from lists of numbers that hold commas.</summary>
internal static class Headerless
{
    public static TableLayout Layout(List<SampleRow> rows, SampleRow first, char delimiter, IReadOnlyList<ColumnName?> wanted)
    {
        var names = NumberedColumns.For(first.Fields);
        var answered = wanted.Count(column =>
            column is not null && (Array.Exists(names, column.Is) || NumberedColumns.PositionOf(column) >= 0)
        );
        return new TableLayout(delimiter, null)
        {
            Names = names,
            Score = answered * SampleRow.NameScore,
            Agreement = rows.Count(row => row.Fields.Length == names.Length),
        };
    }

    /// <summary>The layout for names that the user gave; null if this delimiter does not split most of the rows alike.</summary>
    public static TableLayout? Named(List<SampleRow> rows, char delimiter, IReadOnlyList<string> names)
    {
        var usual = rows.Where(row => !row.IsRemark)
            .GroupBy(row => row.Fields.Length)
            .OrderByDescending(group => group.Count())
            .FirstOrDefault();
        return usual is { Key: > 1 }
            ? new TableLayout(delimiter, null)
            {
                Names = NumberedColumns.Fill(names, usual.Key),
                Score = usual.Key == names.Count ? SampleRow.NameScore : 0,
                Agreement = usual.Count(),
            }
            : null;
    }

    /// <summary>A header has a name above some column of values; a row of data has a value there too.</summary>
    public static bool IsData(SampleRow row, List<SampleRow> rows)
    {
        var below = rows.FindAll(other => other.Line > row.Line && other.Fields.Length == row.Fields.Length);
        return row.HasValue
            && !Enumerable
                .Range(0, row.Fields.Length)
                .Any(field =>
                    row.Fields[field].Length > 0
                    && !RowText.IsValue(row.Fields[field])
                    && below.Count > 0
                    && below.TrueForAll(other => RowText.IsValue(other.Fields[field]))
                );
    }

    /// <summary>The first line of a list in which every number, such as 200,35, could as well be columns; otherwise null.</summary>
    public static string? DoubtfulNumber(string head)
    {
        List<string[]> rows = [];
        foreach (var line in head.Split('\n').Select(line => line.Trim()).Where(line => line is not ([] or ['#', ..])))
        {
            // No column of whole numbers has a leading zero, as the 05 of 12,05 would be.
            if (!Regex.IsMatch(line, @"^-?\d+(,(0|[1-9]\d*))+(\.\d+)?$") || (rows.Count > 0 && line.Split(',').Length != rows[0].Length))
            {
                return null;
            }

            rows.Add(line.Split(','));
        }

        return rows.Count == 0 || LookLikeTenths(rows) ? null : string.Join(",", rows[0]);
    }

    /// <summary>One digit after every comma, and before it no counter or time, which would only rise.</summary>
    private static bool LookLikeTenths(List<string[]> rows)
    {
        static bool Falls(string[] before, string[] after) =>
            after[0].Length == before[0].Length ? string.CompareOrdinal(after[0], before[0]) < 0 : after[0].Length < before[0].Length;

        return rows.TrueForAll(row => row is [_, [_]])
            && rows.Exists(row => row[1][0] > '1')
            && rows.Zip(rows.Skip(1), Falls).Contains(true);
    }
}
