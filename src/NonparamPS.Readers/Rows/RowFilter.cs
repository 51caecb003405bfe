using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>The second stage, filter: keeps the rows that pass the user's test and lie in the span of time.</summary>
internal sealed class RowFilter(RowFields layout, RowRules rules, TimeColumn times)
{
    private readonly Field? test = layout.Filter;
    private readonly Field[] timeFields = layout.Time;
    private readonly bool hasSpan = (rules.Since ?? rules.Until) is not null;
    private (long Since, long Until)? span;

    public TimeColumn Times => times;

    public bool SawRow { get; private set; }

    public bool AnyPassedTest { get; private set; }

    public bool AnyWasInSpan { get; private set; }

    /// <summary>A time outside the span, to show the user what the data hold.</summary>
    public long? FirstOutside { get; private set; }

    /// <inheritdoc cref="Field.Facts"/>
    public int Facts => times.Facts + Fact.Count(SawRow, AnyPassedTest, AnyWasInSpan, FirstOutside is not null);

    public RowFilter Fork(RowFields forked) =>
        new(forked, rules, times.Fork())
        {
            SawRow = SawRow,
            AnyPassedTest = AnyPassedTest,
            AnyWasInSpan = AnyWasInSpan,
            FirstOutside = FirstOutside,
        };

    [MethodImpl(Jit.Inlined)]
    public bool PassesTest(IRecord record)
    {
        SawRow = true;

        // The test gives True or False.
        if (test is not null && test.Read(record).Text is not ['T', ..])
        {
            return false;
        }

        AnyPassedTest = true;
        return true;
    }

    /// <summary>Reads a time that has one meaning and teaches nothing, or none if no time is wanted. False for any other.</summary>
    [MethodImpl(Jit.Inlined)]
    public bool TryReadShortTime(IRecord record, out long ticks)
    {
        ticks = Observation.NoTime;
        return timeFields.Length == 0 || TryReadShort(record, out ticks);
    }

    /// <summary>A row without a time is kept, to be counted. So is one that lies in the span by either meaning of its date.</summary>
    [MethodImpl(Jit.Optimized)]
    public bool MayBeInSpan(IRecord record, out Timestamp time)
    {
        time = Timestamp.Invalid;
        if (timeFields.Length == 0)
        {
            return true;
        }

        time = ReadTime(record);
        if (!hasSpan || !time.IsValid)
        {
            return true;
        }

        return times.IsOpen
            ? Holds(times.Clock.Show(time.MonthFirst, time)) || Holds(times.Clock.Show(time.DayFirst, time))
            : Holds(times.Ticks(time));
    }

    /// <summary>Whether a time on the data's clock lies in the span.</summary>
    [MethodImpl(Jit.Inlined)]
    public bool Holds(long ticks) => !hasSpan || IsBetween(ticks);

    [MethodImpl(Jit.Optimized)]
    private bool IsBetween(long ticks)
    {
        var (since, until) = span ??= (OnClock(rules.Since) ?? 0, OnClock(rules.Until) ?? long.MaxValue);
        if (ticks >= since && ticks < until)
        {
            AnyWasInSpan = true;
            return true;
        }

        FirstOutside ??= ticks;
        return false;
    }

    private long? OnClock(Timestamp? argument) => argument is { } time ? times.Clock.Show(time.MonthFirst, time) : null;

    [MethodImpl(Jit.Optimized)]
    private bool TryReadShort(IRecord record, out long ticks)
    {
        var text = timeFields[0].Read(record).Text;
        return timeFields.Length == 1
            ? times.TryReadShort(text, out ticks)
            : times.TryReadShort(text, timeFields[1].Read(record).Text, out ticks);
    }

    [MethodImpl(Jit.Optimized)]
    private Timestamp ReadTime(IRecord record)
    {
        var text = LabelTable.TextOf(timeFields[0].Read(record));
        if (timeFields.Length == 1)
        {
            var time = times.Read(text, record);
            return time.IsValid || TimeColumn.IsMissing(text) ? time : throw times.Unreadable(text.ToString(), record.Place);
        }

        var timeOfDay = LabelTable.TextOf(timeFields[1].Read(record));
        var joined = times.Read(text, timeOfDay, record);
        return joined.IsValid || TimeColumn.IsMissing(text) || TimeColumn.IsMissing(timeOfDay)
            ? joined
            : throw times.Unreadable($"{text.ToString()} {timeOfDay.ToString()}", record.Place);
    }
}
