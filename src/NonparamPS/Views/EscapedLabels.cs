using System.Collections.Concurrent;
using System.Reflection;

namespace NonparamPS.Commands;

/// <summary>
/// Keeps control characters in labels from the terminal where PowerShell prints properties without a view: in Format-List,
/// Format-Wide and Format-Custom, and after output of another kind. A result that has such a label gets one more type name, for
/// which <see cref="TypeFile"/> lists hidden, escaped twins in place of its text properties.
/// </summary>
internal static class EscapedLabels
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> TextProperties = new();

    public static string TypeNameFor(string typeName) => typeName + "#Escaped";

    public static bool AreNeededFor(object? value) => Cells.Unwrap(value) is string text && Words.Visible(text) != text;

    /// <summary>The keys of a group need no look of their own, since Group holds them all.</summary>
    public static bool AreNeededFor(StatResult result) =>
        TextProperties
            .GetOrAdd(result.GetType(), type => [.. type.GetProperties().Where(property => property.PropertyType == typeof(string))])
            .Any(property => AreNeededFor(property.GetValue(result)));
}
