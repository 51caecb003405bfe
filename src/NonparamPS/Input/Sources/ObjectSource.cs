using System.Collections;

namespace NonparamPS.Commands;

/// <summary>Feeds values and objects to a collector, unrolling collections.</summary>
internal sealed class ObjectSource
{
    private readonly Collector collector;
    private readonly ProgressBar progress;
    private readonly CancellationToken cancellation;

    public ObjectSource(Collector collector, ProgressBar progress, CancellationToken cancellation)
    {
        this.collector = collector;
        this.progress = progress;
        this.cancellation = cancellation;
        Record = new(collector.Selection.Columns, collector.Selection.Required, collector.Name);
        collector.Selection.Hints.ColumnNames = () => Record.Names;
    }

    public ObjectRecord Record { get; }

    /// <summary>An item is stable if nothing can change it before the analysis.</summary>
    public void Add(object? item, bool isStable, bool scalarsStandAlone = false)
    {
        if (TryAddNumber(item))
        {
            return;
        }

        if (Cells.ItemsOf(item) is not { } items)
        {
            collector.Rows.Add(Record.Load(item, scalarsStandAlone));
        }
        else if (collector.TryAddRange(item, isStable) is > 0 and var taken)
        {
            Record.Skip(taken);
        }
        else
        {
            AddEach(items, (Cells.Unwrap(item) as ICollection)?.Count, scalarsStandAlone);
        }
    }

    private bool TryAddNumber(object? item)
    {
        var taken = collector.TryAdd(
            Cells.Unwrap(item) switch
            {
                double number => number,
                int whole => whole,
                _ => double.NaN,
            }
        );
        Record.Skip(taken ? 1 : 0);
        return taken;
    }

    private void AddEach(IEnumerable items, double? count, bool scalarsStandAlone)
    {
        var done = 0L;
        foreach (var item in items)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!TryAddNumber(item))
            {
                collector.Rows.Add(Record.Load(item, scalarsStandAlone));
            }

            if (++done % ProgressBar.RowsPerReport == 0)
            {
                progress.Report("Reading " + collector.Name, done / count ?? 0);
            }
        }
    }
}
