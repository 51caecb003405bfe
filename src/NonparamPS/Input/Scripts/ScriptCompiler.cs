using System.Management.Automation.Language;
using System.Text.RegularExpressions;

namespace NonparamPS.Commands;

/// <summary>Turns a script block into terms, if it is made only of fields, constants, arithmetic, casts, comparisons and logic.</summary>
internal sealed class ScriptCompiler(ScriptConstants constants, IReadOnlyList<ScriptColumn> columns)
{
    private int predicates;

    /// <summary>Null if the block must run in PowerShell.</summary>
    public Term? Compile(ScriptBlock script) =>
        Syntax.OnlyExpression(script) is { } expression && columns.All(column => column.IsPlainField) ? Compile(expression) : null;

    private static ConstantTerm? ConstantOf(object? value)
    {
        var text = LanguagePrimitives.ConvertTo<string>(value);
        return value switch
        {
            null => new(OperandKind.Null, 0, 0, ""),
            bool truth => new(OperandKind.Boolean, truth ? 1 : 0, 0, text),
            int or long or short => new(OperandKind.Whole, LanguagePrimitives.ConvertTo<long>(value), 0, text),
            double real => new(OperandKind.Real, 0, real, text),
            string => new(OperandKind.Text, 0, 0, text),
            _ => null,
        };
    }

    private static Ordering? OrderingOf(string comparison) =>
        comparison switch
        {
            "eq" => Ordering.Equal,
            "ne" => Ordering.Unequal,
            "lt" => Ordering.Less,
            "le" => Ordering.Less | Ordering.Equal,
            "gt" => Ordering.Greater,
            "ge" => Ordering.Greater | Ordering.Equal,
            _ => null,
        };

    /// <summary>Null for a pattern that is not valid, of which PowerShell will speak.</summary>
    private static Func<object?, bool>? PredicateOf(string comparison, object? constant, bool isCaseSensitive)
    {
        try
        {
            switch (comparison)
            {
                case "like" when constant is string pattern:
                    var wildcard = new WildcardPattern(pattern, isCaseSensitive ? WildcardOptions.None : WildcardOptions.IgnoreCase);
                    _ = wildcard.IsMatch("");
                    return value => wildcard.IsMatch(LanguagePrimitives.ConvertTo<string>(value));
                case "match" when constant is string pattern:
                    var regex = new Regex(pattern, isCaseSensitive ? RegexOptions.None : RegexOptions.IgnoreCase);
                    return value => regex.IsMatch(LanguagePrimitives.ConvertTo<string>(value));
                case "in" or "contains":
                    object?[] items = [.. Cells.Unroll(constant).Cast<object?>().Select(Cells.Unwrap)];
                    return items.All(Cells.IsScalar) ? value => Array.Exists(items, item => AreEqual(item, value, isCaseSensitive)) : null;
                default:
                    return null;
            }
        }
        catch (Exception failure) when (failure is ArgumentException or WildcardPatternException)
        {
            return null;
        }
    }

    /// <summary>The -in operator reads '1.5' as that number, where LanguagePrimitives would round it to the type of a whole item.</summary>
    private static bool AreEqual(object? item, object? value, bool isCaseSensitive)
    {
        if (item is not null && Syntax.IsNumeric(item.GetType()) && value is string text && text.IndexOfAny(['.', 'e', 'E']) >= 0)
        {
            item = LanguagePrimitives.ConvertTo<double>(item);
        }

        return LanguagePrimitives.Equals(item, value, !isCaseSensitive, System.Globalization.CultureInfo.InvariantCulture);
    }

    private Term? Compile(Ast node)
    {
        node = Syntax.Unwrapped(node);
        for (var input = 0; input < columns.Count; input++)
        {
            if (columns[input].References.FirstOrDefault(reference => reference.Node == node) is { } reference)
            {
                return new FieldTerm(input, reference.Use);
            }
        }

        if (constants.TryGet(node, out var value))
        {
            return ConstantOf(value);
        }

        return node switch
        {
            BinaryExpressionAst binary when Syntax.ComparisonOf(node) is { } comparison => CompileComparison(binary, comparison),
            BinaryExpressionAst binary => CompileOperation(binary),
            UnaryExpressionAst unary => CompileUnary(unary),
            ConvertExpressionAst cast => CompileCast(cast),
            _ => null,
        };
    }

    private Term? CompileOperation(BinaryExpressionAst binary)
    {
        if (Compile(binary.Left) is not { } left || Compile(binary.Right) is not { } right)
        {
            return null;
        }

        if (Syntax.LogicOf(binary) is { } logic)
        {
            return new LogicTerm(logic, left, right);
        }

        return Syntax.ArithmeticOf(binary) is { } operation ? new ArithmeticTerm(operation, left, right) : null;
    }

    private Term? CompileUnary(UnaryExpressionAst unary) =>
        Compile(unary.Child) switch
        {
            { } inner when Syntax.IsNot(unary) => new NotTerm(inner),
            { } inner when Syntax.IsSign(unary) => new ArithmeticTerm(
                unary.TokenKind == TokenKind.Minus ? Arithmetic.Subtract : Arithmetic.Add,
                ConstantOf(0)!,
                inner
            ),
            _ => null,
        };

    private CastTerm? CompileCast(ConvertExpressionAst cast) =>
        !cast.StaticType.IsEnum && CastTerm.Supports(Type.GetTypeCode(cast.StaticType)) && Compile(cast.Child) is { } inner
            ? new CastTerm(Type.GetTypeCode(cast.StaticType), inner)
            : null;

    private Term? CompileComparison(BinaryExpressionAst binary, string comparison)
    {
        var isCaseSensitive = Syntax.IsCaseSensitive(binary);
        if (OrderingOf(comparison) is { } ordering)
        {
            return CompileOperand(binary.Left, binary.Right) is { } left && CompileOperand(binary.Right, binary.Left) is { } right
                ? new ComparisonTerm(ordering, isCaseSensitive, left, right)
                : null;
        }

        var isNegated = comparison.StartsWith("not", StringComparison.Ordinal);
        comparison = isNegated ? comparison.Substring("not".Length) : comparison;
        var (subject, pattern) = comparison == "contains" ? (binary.Right, binary.Left) : (binary.Left, binary.Right);
        return
            constants.TryGet(pattern, out var constant)
            && PredicateOf(comparison, constant, isCaseSensitive) is { } holds
            && Compile(subject) is { } inner
            ? new PredicateTerm(inner, value => holds(value) != isNegated, predicates++)
            : null;
    }

    /// <summary>A constant time or duration takes the form in which the other operand comes.</summary>
    private Term? CompileOperand(Ast operand, Ast other)
    {
        other = Syntax.Unwrapped(other);
        var use = columns.SelectMany(column => column.References).FirstOrDefault(reference => reference.Node == other)?.Use;
        if (!constants.TryGet(operand, out var value))
        {
            return Compile(operand);
        }

        var isCastToTime = other is ConvertExpressionAst cast && cast.StaticType == typeof(DateTime) && value is DateTime;
        if ((use?.IsTime == true || isCastToTime) && Counterparts.TimeIn(value) is { } time)
        {
            return new ConstantTerm(OperandKind.Time, time.Ticks, 0, "");
        }

        return ConstantOf(use?.Counterpart == Counterpart.Duration && value is TimeSpan ? Cells.Of(value).Number : value);
    }
}
