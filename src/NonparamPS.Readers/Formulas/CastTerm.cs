using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>A cast to a number, a Boolean, text or a time.</summary>
internal sealed class CastTerm(TypeCode type, Term inner) : Term
{
    /// <summary>Unsigned numbers, floats and decimals have arithmetic of their own.</summary>
    public static bool Supports(TypeCode type) =>
        type is TypeCode.Boolean or TypeCode.String or TypeCode.DateTime or TypeCode.Double or TypeCode.Int32 or TypeCode.Int64;

    [MethodImpl(Jit.Optimized)]
    public override Operand Evaluate(Formula formula)
    {
        var operand = inner.Evaluate(formula);
        if (!operand.IsDefinite)
        {
            return operand;
        }

        return type switch
        {
            TypeCode.Boolean => Operand.Of(operand.IsTrue),
            TypeCode.String => operand.AsText(),
            TypeCode.DateTime => ToTime(operand),
            _ => ToNumber(operand.Kind == OperandKind.Null ? Operand.Of(0) : operand.AsNumber()),
        };
    }

    /// <summary>PowerShell's cast gives local time for text that has a zone.</summary>
    private static Operand ToTime(Operand operand)
    {
        if (operand.Kind != OperandKind.Text)
        {
            return operand.Kind == OperandKind.Time ? operand : Operand.Unknown;
        }

        // It also rounds a fraction of a tick, which the text of a tick's precision cannot have.
        const int LongestInTicks = 28;
        var time = IsoTime.Read(operand.Text);
        return time.IsValid && operand.Text.Length <= LongestInTicks
            ? Operand.OfTime(Clock.Local.Show(time.MonthFirst, time))
            : Operand.Unknown;
    }

    private Operand ToNumber(Operand number)
    {
        if (!number.IsDefinite || (type == TypeCode.Int64 && number.Kind == OperandKind.Whole))
        {
            return number;
        }

        if (type == TypeCode.Double)
        {
            return Operand.Of(number.Real);
        }

        var rounded = Math.Round(number.Real, MidpointRounding.ToEven);
        return Math.Abs(rounded) <= (type == TypeCode.Int32 ? int.MaxValue : 1L << 53) ? Operand.Of((long)rounded) : Operand.Unknown;
    }
}
