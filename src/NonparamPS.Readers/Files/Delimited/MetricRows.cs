namespace NonparamPS.Readers;

/// <summary>The CSV of k6 has a row for each sample of each metric. Here the name of a metric is a column, which its rows fill.</summary>
internal sealed class MetricRows
{
    private const string NameColumn = "metric_name";
    private const string ValueColumn = "metric_value";
    private readonly ColumnMap columns;
    private readonly FileReport report;
    private readonly int nameField;
    private readonly int width;
    private readonly bool pools;

    /// <summary>The columns of the request that can only be metrics.</summary>
    private readonly int[] metrics;
    private bool hasWarned;

    private MetricRows(FileRequest request, ColumnMap columns, FileReport report, List<string> names)
    {
        this.columns = columns;
        this.report = report;
        report.Format = "the CSV of k6";
        nameField = names.FindIndex(name => name.AsSpan().Is(NameColumn));
        ValueField = names.FindIndex(name => name.AsSpan().Is(ValueColumn));
        width = names.Count;
        pools = request.Asks(ValueColumn) && !request.Asks(NameColumn);
        metrics = request.Asks(ValueColumn) && !request.ValuePositions.Any() ? [] : [.. request.DecidingPositions.Where(IsUnknown)];
        IsNeeded = pools || metrics.Length > 0 || request.ListsNames;
    }

    public int ValueField { get; }

    /// <summary>The position of the current row's metric among the names.</summary>
    public int Current { get; private set; } = -1;

    private bool IsNeeded { get; }

    /// <summary>Null if the table is not k6's, or if it can be read as any other.</summary>
    public static MetricRows? For(FileRequest request, ColumnMap columns, FileReport report) =>
        columns.Names.ToList() is var names
        && names.Contains(NameColumn, StringComparer.OrdinalIgnoreCase)
        && names.Contains(ValueColumn, StringComparer.OrdinalIgnoreCase)
        && new MetricRows(request, columns, report, names) is { IsNeeded: true } rows
            ? rows
            : null;

    /// <summary>Whether the current row is a record.</summary>
    public bool Accept(SummaryRows row)
    {
        Current = PositionOf(row.CellAt(nameField).Text);
        if (pools && Current == width + 1 && !hasWarned)
        {
            hasWarned = true;
            report.Warn(
                FileWarningKind.Pooled,
                $"{ValueColumn} in {report.Path} pools different metrics, such as {columns.Names[width]} and {columns.Names[width + 1]}. Name one of them instead, or add -GroupBy {NameColumn}."
            );
        }

        foreach (var column in metrics)
        {
            if (Current >= 0 && columns[column] == Current)
            {
                return true;
            }
        }

        return metrics.Length == 0;
    }

    private bool IsUnknown(int column) => columns[column] < 0;

    /// <summary>A test has a few dozen metrics, so a search is quicker than making a string of each name.</summary>
    private int PositionOf(ReadOnlySpan<char> metric)
    {
        const int MostSearched = 50;
        for (var position = width; position < Math.Min(columns.Names.Count, width + MostSearched); position++)
        {
            if (metric.SequenceEqual(columns.Names[position].AsSpan()))
            {
                return position;
            }
        }

        return columns.Add(metric.ToString());
    }
}
