namespace NonparamPS.Readers;

internal enum CellKind
{
    /// <summary>The record has no such field.</summary>
    Absent,

    /// <summary>The field exists and holds nothing.</summary>
    Null,
    Number,
    Duration,
    Text,
}

/// <summary>One field of one record, before it is judged. Its text lives until the next record is read.</summary>
internal readonly ref struct Cell
{
    private Cell(CellKind kind, double number, ReadOnlySpan<char> text)
    {
        Kind = kind;
        Number = number;
        Text = text;
    }

    public static Cell Absent => default;

    public static Cell Null => new(CellKind.Null, 0, default);

    public CellKind Kind { get; }

    /// <summary>The value of a number, or the milliseconds of a duration.</summary>
    public double Number { get; }

    /// <summary>The text of a text cell; for a number, how it was written, if that is known.</summary>
    public ReadOnlySpan<char> Text { get; }

    public static Cell Of(double number, ReadOnlySpan<char> written = default) => new(CellKind.Number, number, written);

    public static Cell Of(TimeSpan duration) => new(CellKind.Duration, duration.Ticks / (double)TimeSpan.TicksPerMillisecond, default);

    public static Cell Of(ReadOnlySpan<char> text) => new(CellKind.Text, 0, text);
}
