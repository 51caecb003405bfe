namespace NonparamPS.Readers;

internal enum ReadingKind
{
    /// <summary>Nothing is there.</summary>
    Blank,

    /// <summary>Text such as NA, which is missing among numbers and a label among labels.</summary>
    Marker,
    Invalid,
    Number,

    /// <summary>In milliseconds.</summary>
    Duration,

    /// <summary>In bytes.</summary>
    Size,
    Percentage,

    /// <summary>True or false, as one or zero.</summary>
    Outcome,
}

/// <summary>
/// What one cell says. Text can mean two numbers, one if the decimal mark is a point and another if it is a comma; a meaning
/// that it cannot have is NaN.
/// </summary>
internal readonly record struct Reading(ReadingKind Kind, double WithPoint, double WithComma)
{
    public static Reading Blank => default;

    public static Reading Invalid => new(ReadingKind.Invalid, 0, 0);

    public bool HasValue => Kind >= ReadingKind.Number;

    /// <summary>Whether it means the same whatever the decimal mark.</summary>
    public bool IsPlain => WithPoint == WithComma;

    public static Reading Of(double value, ReadingKind kind = ReadingKind.Number) =>
        value switch
        {
            double.NaN => Blank,
            double.PositiveInfinity or double.NegativeInfinity => Invalid,
            _ => new(kind, value, value),
        };
}
