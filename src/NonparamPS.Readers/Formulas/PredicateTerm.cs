using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>-like, -match or -in against a constant. PowerShell's own code gives the answer, once for each distinct operand.</summary>
/// <param name="memory">The position of this term's answers in a formula.</param>
internal sealed class PredicateTerm(Term inner, Func<object?, bool> predicate, int memory) : Term
{
    private static readonly object Yes = new();
    private static readonly object No = new();

    [MethodImpl(Jit.Optimized)]
    public override Operand Evaluate(Formula formula)
    {
        var operand = inner.Evaluate(formula);
        if (!operand.IsDefinite || operand.Kind == OperandKind.Time)
        {
            return operand.IsDefinite ? Operand.Unknown : formula.ComparisonWith(operand);
        }

        var answers = formula.Answers(memory, isText: operand.Kind == OperandKind.Text);
        var bits = operand.Whole;
        ReadOnlySpan<char> key = operand.Kind == OperandKind.Text
            ? operand.Text
            : stackalloc char[] { (char)operand.Kind, (char)bits, (char)(bits >> 16), (char)(bits >> 32), (char)(bits >> 48) };
        return Operand.Of((answers.Find(key) ?? answers.Add(key, predicate(operand.ToObject()) ? Yes : No)) == Yes);
    }
}
