using System.Globalization;
using System.Numerics;

namespace NonparamPS;

/// <summary>
/// A number in the fewest digits that read back as it, on every runtime. The format "R" gives that on .NET, but on .NET Framework
/// it gives 15 digits or else 17, so that 1/3 would be another label, and another exact decimal, in Windows PowerShell.
/// Each assembly that needs this compiles a copy, which the attribute hides from the others.
/// </summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class ShortestForm
{
    /// <summary>"R" writes a whole number of more digits than this with an exponent.</summary>
    private const int MostWholeDigits = 17;

    private const int FractionBits = 52;
    private const int LeastExponent = -1074;
    private const double LeastNormal = 2.2250738585072014E-308;
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Of(double value) =>
#if NET
        value.ToString("R", Invariant);
#else
        Computed(value);
#endif

    public static string Of(float value) =>
#if NET
        value.ToString("R", Invariant);
#else
        Computed(value);
#endif

    /// <summary>The same text as "R" gives on .NET, without its help.</summary>
    public static string Computed(double value)
    {
        var usual = value.ToString("G15", Invariant);
        var size = Math.Abs(value);
        if (size == 0 || double.IsNaN(size) || double.IsInfinity(size))
        {
            return usual;
        }

        // No two decimals of 15 digits read as one normal double, so if one reads back it is the shortest. From 1e15 "G15" has another layout.
        if (size is >= LeastNormal and < 1e15 && NearestDouble.Parse(usual) == value)
        {
            return usual;
        }

        var (digits, exponent) = Digits(size);
        return (value < 0 ? "-" : "") + LaidOut(digits, exponent);
    }

    public static string Computed(float value)
    {
        // Nine digits identify any float.
        for (var digits = 1; digits < 9; digits++)
        {
            var text = ((double)value).ToString("G" + digits.ToString(Invariant), Invariant);
            if (float.TryParse(text, NumberStyles.Float, Invariant, out var read) && read == value)
            {
                return Computed(NearestDouble.Parse(text));
            }
        }

        return ((double)value).ToString("G9", Invariant);
    }

    /// <summary>The multiple of the greatest power of ten that lies nearer to this positive double than to any other, in exact arithmetic.</summary>
    private static (string Digits, int Exponent) Digits(double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value);
        var biasedExponent = (int)(bits >> FractionBits);
        var fraction = bits & ((1L << FractionBits) - 1);
        var significand = biasedExponent == 0 ? fraction : fraction + (1L << FractionBits);

        // Lengths are in quarters of the gap to the next double. Below a power of two the gap is half as wide.
        var quarterExponent = Math.Max(biasedExponent - 1, 0) + LeastExponent - 2;
        var roomBelow = fraction == 0 && biasedExponent > 1 ? 1 : 2;
        const int RoomAbove = 2;

        // A decimal halfway between two doubles reads as the even one.
        var slack = significand % 2 == 0 ? 1 : 0;
        for (var exponent = (int)Math.Floor(Math.Log10(value)) + 1; ; exponent--)
        {
            var quarter = BigInteger.Pow(10, Math.Max(-exponent, 0)) << Math.Max(quarterExponent, 0);
            var step = BigInteger.Pow(10, Math.Max(exponent, 0)) << Math.Max(-quarterExponent, 0);
            var below = BigInteger.DivRem(4 * significand * quarter, step, out var gapBelow);
            var gapAbove = step - gapBelow;
            var belowReadsBack = gapBelow < (roomBelow * quarter) + slack;
            var aboveReadsBack = gapAbove < (RoomAbove * quarter) + slack;
            if (belowReadsBack || aboveReadsBack)
            {
                var aboveIsNearer = gapAbove < gapBelow || (gapAbove == gapBelow && !below.IsEven);
                var takeAbove = aboveReadsBack && (aboveIsNearer || !belowReadsBack);
                return ((takeAbove ? below + 1 : below).ToString(Invariant), exponent);
            }
        }
    }

    /// <summary>Digits × 10^exponent, with an exponent only where "R" would use one.</summary>
    private static string LaidOut(string digits, int exponent)
    {
        var wholeDigits = digits.Length + exponent;
        if (wholeDigits > MostWholeDigits || wholeDigits < -3)
        {
            var mantissa = digits.Length == 1 ? digits : digits.Insert(1, ".");
            return mantissa + (wholeDigits - 1).ToString("'E'+00;'E'-00", Invariant);
        }

        if (wholeDigits <= 0)
        {
            return "0." + new string('0', -wholeDigits) + digits;
        }

        return exponent >= 0 ? digits + new string('0', exponent) : digits.Insert(wholeDigits, ".");
    }
}
