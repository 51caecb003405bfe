using System.Management.Automation.Language;

namespace NonparamPS.Commands;

/// <summary>A place where a script block reads a field of $_, such as $_.Elapsed or $_.timing.ms.</summary>
/// <param name="Path">The names after $_.</param>
/// <param name="Code">The expression as it was written.</param>
/// <param name="IsNumber">Whether it is computed with, or compared as larger or smaller.</param>
/// <param name="IsNeeded">Whether that happens for every record, so that the script has no answer without the field.</param>
internal sealed record Mention(string[] Path, string Code, bool IsNumber, bool IsNeeded)
{
    private static readonly TokenKind[] Numeric =
    [
        TokenKind.Minus,
        TokenKind.Multiply,
        TokenKind.Divide,
        TokenKind.Rem,
        TokenKind.Igt,
        TokenKind.Ige,
        TokenKind.Ilt,
        TokenKind.Ile,
    ];

    /// <summary>A plus adds where the script gives a value, and may as well join text where it gives a label.</summary>
    public static IEnumerable<Mention> In(ScriptBlock script, bool plusAdds)
    {
        foreach (var member in script.Ast.FindAll(node => IsField(node) && !IsField(node.Parent), searchNestedScriptBlocks: false))
        {
            if (PathOf(member) is { } path)
            {
                var user = member.Parent;
                while (IsWrapper(user))
                {
                    user = user.Parent;
                }

                var isNumber = UsesNumbers(user, plusAdds);
                yield return new(path, member.Extent.Text, isNumber, isNumber && IsAlwaysEvaluated(user, script.Ast));
            }
        }
    }

    private static bool IsField(Ast node) =>
        node is MemberExpressionAst { Static: false, Member: StringConstantExpressionAst } and not InvokeMemberExpressionAst;

    private static bool IsWrapper(Ast node) =>
        node is ParenExpressionAst or CommandExpressionAst or PipelineAst { PipelineElements.Count: 1 };

    private static string[]? PathOf(Ast node) =>
        node switch
        {
            VariableExpressionAst variable => variable.VariablePath.UserPath.ToUpperInvariant() is "_" or "PSITEM" ? [] : null,
            MemberExpressionAst member when IsField(member) && PathOf(member.Expression) is { } before =>
            [
                .. before,
                ((StringConstantExpressionAst)member.Member).Value,
            ],
            _ => null,
        };

    private static bool UsesNumbers(Ast user, bool plusAdds) =>
        user switch
        {
            BinaryExpressionAst binary => (Numeric.Contains(binary.Operator) || (plusAdds && binary.Operator == TokenKind.Plus))
                && binary.Left.StaticType != typeof(string)
                && binary.Right.StaticType != typeof(string),
            UnaryExpressionAst unary => unary.TokenKind is TokenKind.Minus or TokenKind.Plus,
            ConvertExpressionAst cast => Type.GetTypeCode(cast.StaticType) is >= TypeCode.SByte and <= TypeCode.Decimal
                && !cast.StaticType.IsEnum,
            InvokeMemberExpressionAst { Expression: TypeExpressionAst type } => type.TypeName.GetReflectionType() == typeof(Math)
                || type.TypeName.GetReflectionType() == typeof(TimeSpan),
            _ => false,
        };

    private static bool IsAlwaysEvaluated(Ast node, Ast script) =>
        node == script
        || (
            node switch
            {
                BinaryExpressionAst binary => Numeric.Contains(binary.Operator)
                    || binary.Operator is TokenKind.Plus or TokenKind.Ieq or TokenKind.Ine,
                NamedBlockAst block => block.Statements.Count == 1,
                _ => IsWrapper(node) || node is UnaryExpressionAst or ConvertExpressionAst or MemberExpressionAst,
            } && IsAlwaysEvaluated(node.Parent, script)
        );
}
