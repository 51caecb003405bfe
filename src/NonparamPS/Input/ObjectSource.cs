namespace NonparamPS.Commands;

/// <summary>Feeds values and objects to a collector, unrolling collections.</summary>
internal sealed class ObjectSource(Collector collector, string name, CancellationToken cancellation)
{
    public Collector Collector => collector;

    public ObjectRecord Record { get; } = new(collector.Fields, name);

    /// <summary>An item is stable if nothing can change it before the analysis.</summary>
    public void Add(object? item, bool isStable, bool scalarsStandAlone = false)
    {
        if (Cells.IsScalar(item))
        {
            collector.Add(Record.Load(item, scalarsStandAlone));
        }
        else if (collector.TryAddRange(item, isStable) is > 0 and var taken)
        {
            Record.Skip(taken);
        }
        else
        {
            foreach (var element in Cells.Unroll(item))
            {
                cancellation.ThrowIfCancellationRequested();
                collector.Add(Record.Load(element, scalarsStandAlone));
            }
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
}
