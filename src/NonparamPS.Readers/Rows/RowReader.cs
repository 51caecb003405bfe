using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>
/// Takes records through the stages select, filter and read values, and hands the observations on in input order. Rows wait here
/// while a decimal mark or the order of day and month is in doubt.
/// </summary>
internal sealed class RowReader
{
    /// <summary>How many rows wait for a cell to settle a doubt. A doubtful point is nearly always a decimal mark, so it gets less patience.</summary>
    private const int MostWaiting = 1_000_000;
    private const int MostWaitingOnPoints = 10_000;

    private readonly RowFields layout;
    private readonly ListField? list;
    private readonly bool hasTexts;

    /// <summary>Whether the time and the value can be read twice to no effect, and so can be tried by the short way first.</summary>
    private readonly bool canTryShortWay;
    private readonly IObservationSink sink;
    private readonly List<PendingRow> waiting = [];

    public RowReader(RowFields layout, RowRules rules, TimeHints hints, UnitCheck units, IObservationSink sink)
        : this(
            layout,
            new RowFilter(layout, rules, new(rules.Culture, hints)),
            new RowValues(layout, rules, units),
            new KeyReader(layout),
            sink
        )
    {
        Values.TurnedToNumbers = DiscardCategories;
    }

    private RowReader(RowFields layout, RowFilter filter, RowValues values, KeyReader keys, IObservationSink sink)
    {
        this.layout = layout;
        this.sink = sink;
        list = layout.Partner as ListField;
        hasTexts = (layout.Label ?? layout.Part) is not null;
        canTryShortWay = layout.Time.Append(layout.Value).All(field => field is ColumnField or Formula);
        Filter = filter;
        Values = values;
        Keys = keys;
    }

    public RowFilter Filter { get; }

    public RowValues Values { get; }

    public KeyReader Keys { get; }

    public IObservationSink Sink => sink;

    public bool HasWaitingRows => waiting.Count > 0;

    public bool CanFork => layout.CanFork;

    /// <inheritdoc cref="Field.Facts"/>
    public int Facts => layout.All.Sum(part => part.Facts) + Filter.Facts + Values.Facts + Fact.Count(Keys.HasNumericLevels);

    private bool IsOpen => Values.IsOpen || Filter.Times.IsOpen;

    /// <summary>A reader for another core, to be used through <see cref="TryObserve"/>. Null while rows depend on each other.</summary>
    public RowReader? Fork()
    {
        if (HasWaitingRows || IsOpen || Values.Categories is { CanFork: false })
        {
            return null;
        }

        var forked = layout.Fork();
        return new(forked, Filter.Fork(forked), Values.Fork(forked), Keys.Fork(forked), sink);
    }

    [MethodImpl(Jit.Optimized)]
    public void Add(IRecord record)
    {
        list?.MoveNext(record);
        if (!Filter.PassesTest(record))
        {
            return;
        }

        if (HasWaitingRows || !TryReadShort(record, out var ticks, out var value))
        {
            AddByLongWay(record);
            return;
        }

        var observation = default(Observation);
        if (Complete(record, ticks, value, ref observation))
        {
            sink.Add(observation);
        }
    }

    /// <summary>Reads a row without waiting. The answer holds if <see cref="Facts"/> has not changed.</summary>
    [MethodImpl(Jit.Optimized)]
    public bool TryObserve(IRecord record, ref Observation observation)
    {
        if (!Filter.PassesTest(record))
        {
            return false;
        }

        return TryReadShort(record, out var ticks, out var value)
            ? Complete(record, ticks, value, ref observation)
            : TryObserveByLongWay(record, ref observation);
    }

    /// <summary>Hands on the rows that still wait.</summary>
    /// <param name="relatedUsesComma">The decimal mark of the sample that this one is compared with.</param>
    public void Finish(bool? relatedUsesComma)
    {
        Release(relatedUsesComma, isFinal: true);
        Values.Finish();
    }

    /// <summary>The short way is for the usual row, whose time and value have one meaning and teach nothing.</summary>
    [MethodImpl(Jit.Inlined)]
    private bool TryReadShort(IRecord record, out long ticks, out double value)
    {
        ticks = 0;
        value = 0;
        return canTryShortWay && Values.TryReadShort(record, out value) && Filter.TryReadShortTime(record, out ticks);
    }

    [MethodImpl(Jit.Inlined)]
    private bool Complete(IRecord record, long ticks, double value, ref Observation observation)
    {
        if (!Filter.Holds(ticks))
        {
            return false;
        }

        observation.Key = Keys.Read(record);
        observation.Value = value;
        observation.Count = 1;
        observation.Ticks = ticks;
        observation.State = ValueState.Present;
        if (hasTexts)
        {
            ReadTexts(record, out observation.Label, out observation.Part);
        }

        return true;
    }

    [MethodImpl(Jit.Optimized)]
    private void ReadTexts(IRecord record, out string? label, out string? part)
    {
        label = layout.Label is null ? null : LabelTable.TextOf(layout.Label.Read(record)).ToString();
        part = layout.Part is null ? null : Keys.ReadPart(record);
    }

    [MethodImpl(Jit.Optimized)]
    private void AddByLongWay(IRecord record)
    {
        var row = default(PendingRow);
        if (TryRead(record, ref row))
        {
            if (!HasWaitingRows && !IsOpen)
            {
                HandOn(row);
                return;
            }

            waiting.Add(row);
        }

        if (HasWaitingRows && (!IsOpen || waiting.Count >= (Values.IsOpen && Values.LeansToPoint ? MostWaitingOnPoints : MostWaiting)))
        {
            Release(null, isFinal: waiting.Count >= MostWaiting);
        }
    }

    [MethodImpl(Jit.Optimized | MethodImplOptions.NoInlining)]
    private bool TryObserveByLongWay(IRecord record, ref Observation observation)
    {
        var row = default(PendingRow);
        return TryRead(record, ref row) && Resolve(row, ref observation);
    }

    [MethodImpl(Jit.Optimized)]
    private bool TryRead(IRecord record, ref PendingRow row)
    {
        if (!Filter.MayBeInSpan(record, out row.Time))
        {
            return false;
        }

        row.Key = Keys.Read(record);

        // A row without a level is only counted, so its value need not be readable.
        if (row.Key.Level is "")
        {
            Values.ReadFrequency(record, ref row);
            return true;
        }

        Values.Read(record, ref row);
        if (hasTexts)
        {
            ReadTexts(record, out row.Label, out row.Part);
        }

        return true;
    }

    /// <summary>False if the date, now that it is settled, lies outside the span.</summary>
    [MethodImpl(Jit.Inlined)]
    private bool Resolve(in PendingRow row, ref Observation observation)
    {
        observation.Key = row.Key;
        if (hasTexts)
        {
            observation.Label = row.Label;
            observation.Part = row.Part;
        }

        observation.Ticks = row.Time.IsValid ? Filter.Times.Ticks(row.Time) : Observation.NoTime;
        Values.Resolve(row, ref observation);
        return row.Time.MonthFirst == row.Time.DayFirst || Filter.Holds(observation.Ticks);
    }

    [MethodImpl(Jit.Optimized)]
    private void HandOn(in PendingRow row)
    {
        var observation = default(Observation);
        if (Resolve(row, ref observation))
        {
            sink.Add(observation);
        }
    }

    private void Release(bool? relatedUsesComma, bool isFinal)
    {
        Values.Settle(relatedUsesComma);
        if (HasWaitingRows && (isFinal || !Filter.Times.IsOpen))
        {
            Filter.Times.RequireSettled();
            waiting.ForEach(row => HandOn(row));
            waiting.Clear();
        }
    }

    private void DiscardCategories(long unreadable)
    {
        for (var i = 0; i < waiting.Count; i++)
        {
            waiting[i] = waiting[i] with { Value = Reading.Blank };
        }

        sink.DiscardCategories(unreadable);
    }
}
