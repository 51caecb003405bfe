using System.Globalization;

namespace NonparamPS.Engine;

/// <summary>Numbers and labels as they appear in sentences, the same in every culture.</summary>
internal static class Words
{
    /// <summary>A number rounded for reading: five significant digits, but never fewer than its whole part.</summary>
    public static string Number(double value, int digits = 5)
    {
        if (!Decimals.IsFinite(value))
        {
            return value > 0 ? "Infinity" : "-Infinity";
        }

        var size = Math.Abs(value);
        if (size >= Math.Pow(10, digits - 1) && size < 1e15)
        {
            return value.ToString("F0", CultureInfo.InvariantCulture);
        }

        return (value + 0.0).ToString("G" + Count(digits), CultureInfo.InvariantCulture).Replace('E', 'e');
    }

    /// <summary>A number that the user gave, in full.</summary>
    public static string Given(double value, string? unit = null)
    {
        var scaled = SizeWording.Scaled(value);
        var isRoundSize = unit == SizeWording.Bytes && Number(scaled.Size) == ShortestForm.Of(scaled.Size);
        return isRoundSize ? Amount(value, unit) : WithUnit(ShortestForm.Of(value), unit);
    }

    public static string Range(double lower, double upper, string? unit = null) =>
        (Decimals.IsFinite(lower), Decimals.IsFinite(upper)) switch
        {
            (true, true) => $"{Beside(lower, unit)} to {Beside(upper, unit)}",
            (true, false) => $"{Beside(lower, unit)} or more",
            (false, true) => $"{Beside(upper, unit)} or less",
            _ => "unbounded",
        };

    public static string Amount(double value, string? unit, int digits = 5)
    {
        if (unit != SizeWording.Bytes)
        {
            return WithUnit(Number(value, digits), unit);
        }

        var scaled = SizeWording.Scaled(value);
        return WithUnit(Number(scaled.Size, digits), scaled.Unit);
    }

    /// <summary>A number that stands beside an amount, which names the unit. A size must name its own, since they vary.</summary>
    public static string Beside(double value, string? unit) =>
        unit == SizeWording.Bytes && Decimals.IsFinite(value) ? Amount(value, unit) : Number(value);

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A share as a percentage that reads 100% only when it is.</summary>
    public static string Percent(double share) =>
        Number(100 * share, share is > 0.999 and < 1 ? Math.Min(15, 1 - (int)Math.Floor(Math.Log10(1 - share))) : 3) + "%";

    /// <summary>A probability to three digits, taken from its logarithm so that it never reads 0 by underflow.</summary>
    public static string Probability(double log10)
    {
        if (log10 >= -4 || double.IsNegativeInfinity(log10))
        {
            return Number(Math.Pow(10, log10), 3);
        }

        // A mantissa of 9.95 or more would round to 10.
        var exponent = Math.Floor(log10 + 0.0022);
        return $"{Number(Math.Pow(10, log10 - exponent), 2)}e{Number(exponent)}";
    }

    /// <summary>The p-value that decides, as a sentence quotes it. A floor is a simulated one that may be far smaller.</summary>
    public static string Deciding(double p, double log10, double? adjusted, bool isFloor)
    {
        var differs = adjusted > 0 && adjusted != p;
        return $"{(differs ? "adjusted p" : "p")} {(isFloor ? "<=" : "=")} {Probability(differs ? Math.Log10(adjusted!.Value) : log10)}";
    }

    public static string QuantileName(double quantile) => quantile == 0.5 ? "median" : "P" + Given(Decimals.Multiply(quantile, 100));

    public static string Quote(string label) => $"'{Visible(label)}'";

    /// <summary>Text with every character that could steer a terminal or reorder a line replaced by its escape.</summary>
    public static string Visible(string text) =>
        text.Any(Steers)
            ? string.Concat(text.Select(c => Steers(c) ? FormattableString.Invariant($"\\u{(int)c:X4}") : c.ToString()))
            : text;

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text.Substring(1);

    /// <summary>The sentences that exist, as one text, or null.</summary>
    public static string? Join(params string?[] sentences) =>
        string.Join(" ", sentences.Where(sentence => sentence is not null).Distinct()) is { Length: > 0 } text ? text : null;

    private static bool Steers(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE';

    private static string WithUnit(string number, string? unit) => unit is null ? number : $"{number} {unit}";
}
