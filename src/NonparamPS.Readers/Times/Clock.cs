using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>The clock on which times are compared and shown.</summary>
internal readonly record struct Clock(Zone Zone, int OffsetMinutes)
{
    public static Clock Utc => new(Zone.Offset, 0);

    public static Clock Local => new(Zone.Local, 0);

    public static Clock Of(Timestamp first) => new(first.Zone, first.OffsetMinutes);

    /// <summary>What this clock shows at a time. Where either lacks a zone, that is the time as it was written.</summary>
    [MethodImpl(Jit.Inlined)]
    public long Show(long ticks, Timestamp written)
    {
        var isSameClock = written.Zone == Zone && (Zone == Zone.Local || written.OffsetMinutes == OffsetMinutes);
        return isSameClock || Zone == Zone.None || written.Zone == Zone.None ? ticks : Convert(ticks, written.OffsetMinutes);
    }

    public DateTime ToDateTime(long ticks)
    {
        if (Zone == Zone.Local)
        {
            return new(ticks, DateTimeKind.Local);
        }

        return new(ticks, this == Utc ? DateTimeKind.Utc : DateTimeKind.Unspecified);
    }

    private static long InRange(long ticks) => Math.Max(0, Math.Min(ticks, DateTime.MaxValue.Ticks));

    private long Convert(long ticks, int writtenOffset)
    {
        if (ticks == Timestamp.Impossible)
        {
            return ticks;
        }

        var utc = InRange(ticks - (writtenOffset * TimeSpan.TicksPerMinute));
        return Zone == Zone.Local
            ? new DateTime(utc, DateTimeKind.Utc).ToLocalTime().Ticks
            : InRange(utc + (OffsetMinutes * TimeSpan.TicksPerMinute));
    }
}
