namespace NonparamPS.Readers;

/// <summary>Locust's full history has rows for single endpoints and rows for them all. Warns if the two kinds are pooled.</summary>
internal sealed class LocustHistory(int nameField, FileReport report)
{
    private const string NameColumn = "Name";
    private const string TypeColumn = "Type";
    private const string Aggregated = "Aggregated";
    private static readonly string[] TellingColumns = ["Timestamp", "User Count", TypeColumn, NameColumn];
    private bool hasAggregate;
    private bool hasEndpoint;

    /// <summary>Null if the table is not Locust's history, or if a column that tells the two kinds apart is asked for.</summary>
    public static LocustHistory? For(FileRequest request, string[] names, FileReport report)
    {
        var isHistory = TellingColumns.All(column => names.Contains(column, StringComparer.OrdinalIgnoreCase));
        return isHistory && !request.Asks(NameColumn) && !request.Asks(TypeColumn)
            ? new(Array.FindIndex(names, name => name.AsSpan().Is(NameColumn)), report)
            : null;
    }

    public void Check(SummaryRows row)
    {
        if (hasAggregate && hasEndpoint)
        {
            return;
        }

        var isAggregate = row.CellAt(nameField).Text.Is(Aggregated);
        hasAggregate |= isAggregate;
        hasEndpoint |= !isAggregate;
        if (hasAggregate && hasEndpoint)
        {
            report.Warn(
                FileWarningKind.Pooled,
                $"{report.Path} has rows for single endpoints and {Aggregated} rows that sum them up, and both are counted. "
                    + $"Add -GroupBy {NameColumn}, or -Where {{ $_.{NameColumn} -eq '{Aggregated}' }}."
            );
        }
    }
}
