using System.Management.Automation.Language;

namespace NonparamPS.Commands;

/// <summary>A place where a script block reads $_ or a field of it, such as $_.Elapsed or $_.timing.ms, and what it does with that.</summary>
internal sealed class FieldReference
{
    private readonly Ast script;

    private FieldReference(Ast node, string[] path, Ast script, ScriptConstants constants, string parameter)
    {
        Node = node;
        Path = path;
        this.script = script;
        var operand = Syntax.Wrapped(node);
        var user = operand.Parent;
        var isFilter = parameter == nameof(Plan.Where);
        IsLeftOperand = user is BinaryExpressionAst binary && binary.Left == operand;
        Other = user is BinaryExpressionAst pair ? Syntax.Unwrapped(IsLeftOperand ? pair.Right : pair.Left) : null;
        Comparison = Syntax.ComparisonOf(user);
        object? constant = null;
        var isEquatedWithConstant = Comparison is "eq" or "ne" && constants.TryGet(Other!, out constant);

        // A plus adds where the script gives a value or a verdict, and may as well join text where it gives a label.
        var plusAdds = isFilter || parameter is nameof(DataCommand.Property) or nameof(IPaired.PairedProperty);
        var counterpart = Syntax.IsOrdering(user) ? Counterparts.Of(Other!, constants) : CounterpartInArithmetic(user, plusAdds);
        var isCondition = IsCondition(operand, isFilter);
        var isBoolean =
            isCondition
            || (isEquatedWithConstant && constant is bool or 0 or 1)
            || (user is ConvertExpressionAst && counterpart == Counterpart.Number);
        IsNeeded = counterpart != Counterpart.None && IsAlwaysEvaluated(user);
        var test = isFilter && !(isEquatedWithConstant && constant is null or "") ? EnclosingComparison(operand) : null;
        DecidesFilter = test is not null && IsConjunct(test);
        Use = new(counterpart, isBoolean)
        {
            IsCondition = isCondition,
            EquatedNumber = IsLeftOperand && constant is int or long or double ? LanguagePrimitives.ConvertTo<string>(constant) : null,
            SpreadsMissing = IsNeeded || test is not null,
            IsNegated = test is not null && Syntax.ComparisonOf(test) is "ne" or ['n', 'o', 't', ..],
        };
        IsSingleValue = user is BinaryExpressionAst or UnaryExpressionAst or ConvertExpressionAst || counterpart != Counterpart.None;
    }

    public Ast Node { get; }

    /// <summary>The names after $_.</summary>
    public string[] Path { get; }

    /// <summary>The expression as it was written.</summary>
    public string Code => Node.Extent.Text;

    public FieldUse Use { get; }

    /// <summary>The operator that compares it, as <see cref="Syntax.ComparisonOf"/> names that.</summary>
    public string? Comparison { get; }

    public bool IsLeftOperand { get; }

    /// <summary>The other operand.</summary>
    public Ast? Other { get; }

    /// <summary>Whether every record computes with it, so that the script has no answer without the field.</summary>
    public bool IsNeeded { get; }

    /// <summary>Whether it is compared in a filter that cannot be true unless that comparison is.</summary>
    public bool DecidesFilter { get; }

    /// <summary>Whether it is used as one value, and not as a list that is piped, indexed or counted.</summary>
    public bool IsSingleValue { get; }

    /// <summary>The item itself counts only in a block that reads no field of it.</summary>
    public static List<FieldReference> In(ScriptBlock script, ScriptConstants constants, string parameter)
    {
        var nodes = script.Ast.FindAll(
            node => Syntax.PathOf(node) is not null && !Syntax.IsField(node.Parent),
            searchNestedScriptBlocks: false
        );
        List<FieldReference> all =
        [
            .. nodes.Select(node => new FieldReference(node, Syntax.PathOf(node)!, script.Ast, constants, parameter)),
        ];
        var readsInside = all.Exists(reference =>
            reference.Path.Length > 0 || reference.Node.Parent is MemberExpressionAst { Static: false } or IndexExpressionAst
        );
        return readsInside ? all.FindAll(reference => reference.Path.Length > 0) : all;
    }

    private static Counterpart CounterpartInArithmetic(Ast user, bool plusAdds)
    {
        switch (user)
        {
            case BinaryExpressionAst binary when Syntax.ArithmeticOf(user) is { } operation && (plusAdds || operation != Arithmetic.Add):
                if (binary.Left.StaticType == typeof(string) || binary.Right.StaticType == typeof(string))
                {
                    return Counterpart.None;
                }

                // The difference of two fields may be that of two times.
                var isDifference =
                    operation == Arithmetic.Subtract && Syntax.PathOf(binary.Left) is not null && Syntax.PathOf(binary.Right) is not null;
                return isDifference ? Counterpart.Any : Counterpart.Number;
            case InvokeMemberExpressionAst { Expression: TypeExpressionAst owner } when owner.TypeName.GetReflectionType() == typeof(Math):
                return Counterpart.Number;
            case InvokeMemberExpressionAst { Expression: TypeExpressionAst owner }
                when owner.TypeName.GetReflectionType() == typeof(TimeSpan):
                return Counterpart.Any;
            default:
                return Syntax.IsSign(user) || (user is ConvertExpressionAst cast && Syntax.IsNumeric(cast.StaticType))
                    ? Counterpart.Number
                    : Counterpart.None;
        }
    }

    private static bool IsCondition(Ast operand, bool isFilter) =>
        operand.Parent switch
        {
            ConvertExpressionAst cast => cast.StaticType == typeof(bool),
            IfStatementAst or WhileStatementAst => true,
            NamedBlockAst or ReturnStatementAst or StatementBlockAst { Parent: IfStatementAst } => isFilter,

            // Windows PowerShell has no type for the ternary operator.
            var user when user.GetType().Name == "TernaryExpressionAst" => isFilter
                || user.Extent.StartOffset == operand.Extent.StartOffset,
            var user => Syntax.IsNot(user) || Syntax.LogicOf(user) is not null,
        };

    /// <summary>The comparison whose operand is this one, or is computed from it by arithmetic and casts.</summary>
    private static Ast? EnclosingComparison(Ast operand)
    {
        var user = operand.Parent;
        var computes =
            Syntax.ArithmeticOf(user) is not null
            || Syntax.IsSign(user)
            || (user is ConvertExpressionAst cast && cast.StaticType != typeof(bool) && cast.StaticType != typeof(string));
        if (computes || CounterpartInArithmetic(user, plusAdds: true) == Counterpart.Number)
        {
            return EnclosingComparison(Syntax.Wrapped(user));
        }

        return Syntax.ComparisonOf(user) is null ? null : user;
    }

    private static bool IsConjunct(Ast test)
    {
        var whole = Syntax.Wrapped(test);
        return whole.Parent is NamedBlockAst block
            ? block.Statements[block.Statements.Count - 1] == whole
                && block.Statements.All(statement => statement == whole || statement is AssignmentStatementAst)
            : Syntax.LogicOf(whole.Parent) == Logic.And && IsConjunct(whole.Parent);
    }

    private bool IsAlwaysEvaluated(Ast node)
    {
        var passesOn = node switch
        {
            BinaryExpressionAst => Syntax.ArithmeticOf(node) is not null
                || Syntax.IsOrdering(node)
                || Syntax.ComparisonOf(node) is "eq" or "ne",
            NamedBlockAst block => block.Statements.Count == 1,
            _ => Syntax.IsWrapper(node) || node is UnaryExpressionAst or ConvertExpressionAst or MemberExpressionAst,
        };
        return node == script || (passesOn && IsAlwaysEvaluated(node.Parent));
    }
}
