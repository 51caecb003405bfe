using System.Collections;

namespace NonparamPS.Commands;

/// <summary>Feeds values and objects to a collector, unrolling collections.</summary>
internal sealed class ObjectSource(Collector collector, string name, ProgressBar progress, CancellationToken cancellation)
{
    public Collector Collector => collector;

    public ObjectRecord Record { get; } = new(collector.Fields, name);

    /// <summary>An item is stable if nothing can change it before the analysis.</summary>
    public void Add(object? item, bool isStable, bool scalarsStandAlone = false)
    {
        if (TryAddNumber(item))
        {
            return;
        }

        if (Cells.ItemsOf(item) is not { } items)
        {
            collector.Add(Record.Load(item, scalarsStandAlone));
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

    /// <summary>Raises PropertyNotFound for the first of these fields that no item had.</summary>
    public void Require(int fields)
    {
        for (var i = 0; i < fields; i++)
        {
            Record.Require(i);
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
                collector.Add(Record.Load(item, scalarsStandAlone));
            }

            if (++done % ProgressBar.RowsPerReport == 0)
            {
                progress.Report("Reading " + name, done / count ?? 0);
            }
        }
    }
}
