using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

internal enum Arithmetic
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

/// <summary>PowerShell's arithmetic: whole numbers stay whole while they can, and text on the left of a plus is joined.</summary>
internal sealed class ArithmeticTerm(Arithmetic operation, Term left, Term right) : Term
{
    /// <summary>Beyond this it matters whether PowerShell has turned a product of whole numbers into a double.</summary>
    private const double LargestExactWhole = 1L << 53;

    /// <summary>Sums of smaller numbers cannot overflow.</summary>
    private const long LargestSummand = long.MaxValue / 2;

    [MethodImpl(Jit.Optimized)]
    public override Operand Evaluate(Formula formula)
    {
        var first = left.Evaluate(formula);
        var second = right.Evaluate(formula);
        if (!first.IsDefinite || !second.IsDefinite)
        {
            return Operand.Indefinite(first, second);
        }

        if (!first.IsNumber || !second.IsNumber)
        {
            return operation == Arithmetic.Add && first.Kind == OperandKind.Text ? Join(first, second.AsText()) : Operand.Unknown;
        }

        if (operation is Arithmetic.Divide or Arithmetic.Remainder && second.Real == 0)
        {
            return Operand.Unknown;
        }

        return first.Kind == OperandKind.Whole && second.Kind == OperandKind.Whole
            ? OfWholes(first.Whole, second.Whole)
            : Operand.Of(OfReals(first.Real, second.Real));
    }

    private static Operand Join(Operand first, Operand second) =>
        second.IsDefinite ? Operand.Of((first.Text.ToString() + second.Text.ToString()).AsSpan()) : second;

    [MethodImpl(Jit.Inlined)]
    private Operand OfWholes(long a, long b)
    {
        if (a is > LargestSummand or < -LargestSummand || b is > LargestSummand or < -LargestSummand)
        {
            return Operand.Unknown;
        }

        return operation switch
        {
            Arithmetic.Add => Operand.Of(a + b),
            Arithmetic.Subtract => Operand.Of(a - b),
            Arithmetic.Multiply => Math.Abs((double)a * b) < LargestExactWhole ? Operand.Of(a * b) : Operand.Unknown,
            Arithmetic.Divide => a % b == 0 ? Operand.Of(a / b) : Operand.Of((double)a / b),
            _ => Operand.Of(a % b),
        };
    }

    private double OfReals(double a, double b) =>
        operation switch
        {
            Arithmetic.Add => a + b,
            Arithmetic.Subtract => a - b,
            Arithmetic.Multiply => a * b,
            Arithmetic.Divide => a / b,
            _ => a % b,
        };
}
