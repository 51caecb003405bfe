using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

internal enum Logic
{
    And,
    Or,
    Xor,
}

internal sealed class LogicTerm(Logic logic, Term left, Term right) : Term
{
    [MethodImpl(Jit.Optimized)]
    public override Operand Evaluate(Formula formula)
    {
        var first = left.Evaluate(formula);
        if (first.Kind == OperandKind.Unknown)
        {
            return first;
        }

        var isFirstTrue = first.IsTrue;
        if (logic == (isFirstTrue ? Logic.Or : Logic.And))
        {
            return Operand.Of(isFirstTrue);
        }

        var second = right.Evaluate(formula);
        return second.Kind == OperandKind.Unknown ? second : Operand.Of(logic == Logic.Xor ? isFirstTrue != second.IsTrue : second.IsTrue);
    }
}

internal sealed class NotTerm(Term inner) : Term
{
    [MethodImpl(Jit.Optimized)]
    public override Operand Evaluate(Formula formula)
    {
        var operand = inner.Evaluate(formula);
        return operand.IsDefinite ? Operand.Of(!operand.IsTrue) : operand;
    }
}
