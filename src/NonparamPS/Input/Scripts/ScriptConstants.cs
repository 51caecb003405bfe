using System.Management.Automation.Language;

namespace NonparamPS.Commands;

/// <summary>What the script blocks of one command share.</summary>
/// <param name="IsPiped">Whether other commands run between the rows, and so may change what a variable holds.</param>
internal sealed record ScriptHost(SessionState Caller, bool IsPiped);

/// <summary>The parts of a script block that are the same for every row. PowerShell computes each once, in the block's own scope.</summary>
internal sealed class ScriptConstants(ScriptBlock script, ScriptHost host)
{
    /// <summary>These mean something else inside the block than where it was written.</summary>
    private static readonly HashSet<string> OwnVariables = new(StringComparer.OrdinalIgnoreCase)
    {
        "_",
        "PSItem",
        "args",
        "input",
        "this",
        "?",
        "Matches",
        "ErrorActionPreference",
        "MyInvocation",
        "PSBoundParameters",
        "PSCommandPath",
        "PSScriptRoot",
    };

    /// <summary>Null if the block was written outside the module that called the cmdlet, whose variables would be the wrong ones.</summary>
    private readonly SessionState? scope = script.Module?.SessionState ?? (host.Caller.Module is null ? host.Caller : null);
    private readonly Dictionary<string, object?> variables = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Ast, (bool IsKnown, object? Value)> values = [];

    public bool HaveChanged => variables.Count > 0 && variables.Any(variable => !Equals(ValueOf(variable.Key), variable.Value));

    public bool TryGet(Ast node, out object? value)
    {
        if (!values.TryGetValue(node, out var known))
        {
            values[node] = known = node.Find(part => !IsConstant(part), searchNestedScriptBlocks: true) is null
                ? Evaluate(Syntax.Unwrapped(node))
                : default;
        }

        value = known.Value;
        return known.IsKnown;
    }

    private static bool IsSimple(Type? type) =>
        type is not null
        && (
            type.IsPrimitive
            || type == typeof(string)
            || type == typeof(decimal)
            || type == typeof(DateTime)
            || type == typeof(DateTimeOffset)
            || type == typeof(TimeSpan)
        );

    private bool IsConstant(Ast node) =>
        node switch
        {
            ConstantExpressionAst
            or ExpandableStringExpressionAst
            or ArrayLiteralAst
            or ArrayExpressionAst
            or SubExpressionAst
            or StatementBlockAst => true,
            VariableExpressionAst variable => IsConstant(variable.VariablePath.UserPath),
            ConvertExpressionAst => true,
            TypeConstraintAst type => IsSimple(type.TypeName.GetReflectionType()),
            BinaryExpressionAst binary => binary.Operator == TokenKind.DotDot
                || Syntax.ArithmeticOf(node) is not null
                || Syntax.LogicOf(node) is not null
                || Syntax.IsOrdering(node)
                || Syntax.ComparisonOf(node) is "eq" or "ne",
            UnaryExpressionAst => Syntax.IsNot(node) || Syntax.IsSign(node),
            _ => Syntax.IsWrapper(node) || (Syntax.IsField(node) && !host.IsPiped),
        };

    private bool IsConstant(string variable)
    {
        if (variable.ToUpperInvariant() is "TRUE" or "FALSE" or "NULL")
        {
            return true;
        }

        if (scope is null || OwnVariables.Contains(variable) || IsAssigned(variable))
        {
            return false;
        }

        var value = variables[variable] = ValueOf(variable);
        return !host.IsPiped || Cells.IsScalar(value) || value is Array;
    }

    private bool IsAssigned(string variable) =>
        script.Ast.Find(
            node =>
                node is VariableExpressionAst use
                && use.VariablePath.UserPath.Equals(variable, StringComparison.OrdinalIgnoreCase)
                && (
                    use.Parent is ParameterAst or ForEachStatementAst
                    || (use.Parent is AssignmentStatementAst assignment && assignment.Left == use)
                ),
            searchNestedScriptBlocks: true
        )
            is not null;

    private object? ValueOf(string variable) => Cells.Unwrap(scope!.PSVariable.GetValue(variable));

    private (bool IsKnown, object? Value) Evaluate(Ast node)
    {
        if (node is ConstantExpressionAst constant)
        {
            return (true, constant.Value);
        }

        try
        {
            var part = ScriptBlock.Create($", ({node.Extent.Text})");
            return (script.Module?.NewBoundScriptBlock(part) ?? part).Invoke() is [var value] ? (true, Cells.Unwrap(value)) : default;
        }
        catch (RuntimeException failure) when (failure is not PipelineStoppedException)
        {
            // The block will run in PowerShell, and fail there in its own words.
            return default;
        }
    }
}
