using System.Globalization;
using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>A script block that is computed from a record's cells, without making objects.</summary>
/// <param name="columns">The record's column for each input.</param>
/// <param name="isFilter">A filter gives true or false, and in it a comparison with a missing field is false.</param>
internal sealed class Formula(Term root, ScriptInput[] inputs, int[] columns, bool isFilter) : Field
{
    private const long LargestExactWhole = 1L << 53;
    private readonly List<SpellingTable<object>> answers = [];
    private IRecord record = null!;
    private bool sawAll;
    private bool gaveUp;

    public override int Facts => inputs.Sum(input => input.Facts) + Fact.Count(gaveUp);

    public override Field Fork() => new Formula(root, [.. inputs.Select(input => input.Fork())], columns, isFilter);

    /// <summary>A fork cannot ask PowerShell. When it would have to, that counts as a fact, so its rows are read again.</summary>
    [MethodImpl(Jit.Optimized)]
    public override Cell Read(IRecord record)
    {
        gaveUp |= !TryRead(record, out var cell);
        return cell;
    }

    /// <summary>False if only PowerShell can tell.</summary>
    [MethodImpl(Jit.Inlined)]
    public bool TryRead(IRecord current, out Cell cell)
    {
        if (record != current)
        {
            record = current;
        }

        if (!sawAll)
        {
            NoteSeenInputs();
        }

        var result = root.Evaluate(this);
        cell = isFilter || result.Kind == OperandKind.Boolean ? Cell.Of((result.IsTrue ? "True" : "False").AsSpan()) : CellOf(result);
        return result.Kind is not (OperandKind.Unknown or OperandKind.Time);
    }

    [MethodImpl(Jit.Inlined)]
    public Operand Read(int input, FieldUse use) => inputs[input].Read(record[columns[input]], use, record);

    /// <summary>The short way for a field that the script takes as the text that it is. Empty if it takes <see cref="Read(int, FieldUse)"/>.</summary>
    [MethodImpl(Jit.Inlined)]
    public ReadOnlySpan<char> PlainText(int input, FieldUse use) => inputs[input].PlainText(record[columns[input]], use);

    /// <summary>What a comparison gives if an operand is not definite.</summary>
    public Operand ComparisonWith(Operand indefinite) =>
        isFilter && indefinite.Kind == OperandKind.Missing ? Operand.Of(false) : indefinite;

    /// <summary>What a <see cref="PredicateTerm"/> has answered so far, for text or for other operands.</summary>
    public SpellingTable<object> Answers(int memory, bool isText)
    {
        var position = (2 * memory) + (isText ? 1 : 0);
        while (answers.Count <= position)
        {
            answers.Add(new());
        }

        return answers[position];
    }

    [MethodImpl(Jit.Optimized)]
    private static Cell CellOf(Operand result) =>
        result.Kind switch
        {
            OperandKind.Whole when result.Whole is >= LargestExactWhole or <= -LargestExactWhole => Cell.Of(
                result.Real,
                result.Whole.ToString(CultureInfo.InvariantCulture).AsSpan()
            ),
            OperandKind.Whole or OperandKind.Real => Cell.Of(result.Real),
            OperandKind.Text => Cell.Of(result.Text),
            _ => Cell.Null,
        };

    [MethodImpl(Jit.Optimized)]
    private void NoteSeenInputs()
    {
        sawAll = true;
        for (var i = 0; i < inputs.Length; i++)
        {
            inputs[i].WasSeen = inputs[i].WasSeen || record[columns[i]].Kind != CellKind.Absent;
            sawAll &= inputs[i].WasSeen;
        }
    }
}
