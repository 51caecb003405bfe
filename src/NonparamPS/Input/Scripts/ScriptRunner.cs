using System.Globalization;
using System.Management.Automation.Language;

namespace NonparamPS.Commands;

/// <summary>Runs a script block in PowerShell, on a copy of the record whose fields have been read by the input rules.</summary>
internal sealed class ScriptRunner(Selector selector, IReadOnlyList<ScriptColumn> columns)
{
    private readonly bool isFilter = selector.Parameter == nameof(Plan.Where);

    /// <summary>To PowerShell these are false and true as conditions, and still equal to their names as text.</summary>
    private enum BooleanWord
    {
        False,
        True,
    }

    /// <summary>Null for a record that lacks a field without which the script has no answer, or a filter is false.</summary>
    /// <param name="isFromFile">The cells of a file have its Booleans as text, and so the script sees them the same way.</param>
    public object? Run(object? item, Place place, bool isFromFile)
    {
        var given = item;
        var hasNoAnswer = false;
        foreach (var column in columns)
        {
            var value = column.Find(item, selector.Parameter, place);
            if (!Cells.IsScalar(value))
            {
                continue;
            }

            var isMissing = false;
            var replacement = isFromFile && value is bool truth ? AsBoolean(column, truth) : value;
            foreach (var reference in column.References.OrderBy(reference => reference.Use.Counterpart))
            {
                var operand = ReadByUse(column, reference, value, place);
                isMissing |= operand.Kind == OperandKind.Missing;
                hasNoAnswer |= operand.Kind == OperandKind.Missing && (isFilter ? reference.DecidesFilter : reference.IsNeeded);
                replacement = Converted(column, reference, value, operand) ?? replacement;
            }

            replacement = isMissing && isFilter ? StandInForMissing(column) ?? value : replacement;
            given = ReferenceEquals(replacement, value) ? given : RecordCopy.With(given, column.Path, replacement);
        }

        return hasNoAnswer ? null : UserScript.Run(selector.Script!, selector.Parameter, given, place);
    }

    private static Operand ReadByUse(ScriptColumn column, FieldReference reference, object? value, Place place)
    {
        var isNeverText =
            Cells.Unwrap(value) is Enum or bool or char || (!reference.Use.IsTime && Cells.Unwrap(value) is DateTime or DateTimeOffset);
        return isNeverText ? Operand.Unknown : column.Input.Read(column.CellOf(value), reference.Use, new LoneValue(value, place));
    }

    /// <summary>Null where the script is to see the value as it is.</summary>
    private static object? Converted(ScriptColumn column, FieldReference reference, object? value, Operand operand) =>
        operand.Kind switch
        {
            OperandKind.Time => AsTime(reference, new DateTime(operand.Whole)),
            OperandKind.Whole or OperandKind.Real when reference.Use.Counterpart == Counterpart.Duration => TimeSpan.FromTicks(
                (long)Math.Round(operand.Real * TimeSpan.TicksPerMillisecond)
            ),
            OperandKind.Whole or OperandKind.Real when Cells.Unwrap(value) is string => operand.ToObject(),
            OperandKind.Boolean => AsBoolean(column, operand.IsTrue),
            _ => null,
        };

    private static object AsBoolean(ScriptColumn column, bool truth)
    {
        var isAlsoText = column.References.Any(reference => reference.Comparison is not null && !reference.Use.IsBoolean);
        return isAlsoText ? (BooleanWord)(truth ? 1 : 0) : truth;
    }

    /// <summary>After text on the left PowerShell compares as text, so there the time is written as that text is.</summary>
    private static object AsTime(FieldReference reference, DateTime time) =>
        reference switch
        {
            { Use.Counterpart: Counterpart.TimeWithOffset } => new DateTimeOffset(time, TimeSpan.Zero),
            { IsLeftOperand: false, Other: StringConstantExpressionAst { Value: var text } } => time.ToString(
                text.IndexOf('T') < 0 ? "yyyy-MM-dd HH:mm:ss.FFFFFFF" : "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF",
                CultureInfo.InvariantCulture
            ),
            _ => time,
        };

    /// <summary>
    /// Something with which the comparisons are false. An operator filters an empty list on its left, which leaves it empty, and
    /// no number is larger or smaller than NaN. Null if the script also looks at the field in another way.
    /// </summary>
    private static object? StandInForMissing(ScriptColumn column)
    {
        if (
            column.References.All(reference =>
                reference is { Use.SpreadsMissing: true, IsLeftOperand: true, Comparison: not (null or "in" or "notin" or "notcontains") }
            )
        )
        {
            return Array.Empty<object>();
        }

        var canBeNaN = column.References.All(reference =>
            reference.Use is { SpreadsMissing: true, Counterpart: Counterpart.Number }
            && !(Syntax.Wrapped(reference.Node).Parent is ConvertExpressionAst cast && cast.StaticType != typeof(double))
        );
        return canBeNaN ? double.NaN : null;
    }
}
