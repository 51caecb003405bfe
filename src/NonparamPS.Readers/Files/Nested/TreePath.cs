using Pair = System.Collections.Generic.KeyValuePair<string, object?>;

namespace NonparamPS.Readers;

/// <summary>Follows a dotted path through a value that is in memory: through objects, lists, and text that holds JSON.</summary>
internal static class TreePath
{
    /// <summary>A path through a list gives the list of all that it finds.</summary>
    public static bool TryFind(object? node, string path, out object? value)
    {
        value = node;
        if (path.Length == 0)
        {
            return true;
        }

        switch (Open(node))
        {
            case Pair[] fields when Step(fields, path, out var rest) is >= 0 and var field:
                return TryFind(fields[field].Value, rest, out value);
            case object?[] items:
                List<object?> all = [];
                foreach (var item in items)
                {
                    if (TryFind(item, path, out var found))
                    {
                        all.Add(found);
                    }
                }

                value = all.ToArray();
                return all.Count > 0;
            default:
                return false;
        }
    }

    /// <summary>A copy of the node for each element that the path passes, in which the lists on the way have become that element.</summary>
    public static IEnumerable<object?> Narrow(object? node, string path) =>
        (path.Length == 0 ? node : Open(node)) switch
        {
            object?[] items => items.SelectMany(item => Narrow(item, path)),
            Pair[] fields when Step(fields, path, out var rest) is >= 0 and var field =>
                Narrow(fields[field].Value, rest).Select(value => With(fields, field, value)),
            _ => [node],
        };

    /// <summary>The node with the JSON text that the path passes replaced by what it holds.</summary>
    public static object? OpenAlong(object? node, string path) =>
        path.Length > 0 && Open(node) is Pair[] fields && Step(fields, path, out var rest) is >= 0 and var field
            ? With(fields, field, OpenAlong(fields[field].Value, rest))
            : node;

    /// <summary>The paths to all single values.</summary>
    public static IEnumerable<string> List(object? node, string path) =>
        node switch
        {
            _ when path.Length > Limits.PathLength => [],
            object?[] items => items.SelectMany(item => List(item, path)).Distinct(),
            Pair[] fields => fields.SelectMany(field => List(field.Value, path.Length == 0 ? field.Key : $"{path}.{field.Key}")),
            _ => [path],
        };

    /// <summary>What lies inside a value that is otherwise taken whole.</summary>
    public static object? Open(object? node) =>
        node switch
        {
            string text => JsonValues.TryParse(text.AsSpan()) ?? node,
            TimeSpan duration => new Pair[]
            {
                new("Ticks", duration.Ticks),
                new("TotalMilliseconds", duration.TotalMilliseconds),
                new("TotalSeconds", duration.TotalSeconds),
                new("TotalMinutes", duration.TotalMinutes),
                new("TotalHours", duration.TotalHours),
            },
            _ => node,
        };

    private static Pair[] With(Pair[] fields, int field, object? value)
    {
        Pair[] copy = [.. fields];
        copy[field] = new(fields[field].Key, value);
        return copy;
    }

    /// <summary>The field with which the path begins, or -1: the longest name and, of those, one in the same case.</summary>
    private static int Step(Pair[] fields, string path, out string rest)
    {
        var best = -1;
        var bestLength = 0;
        for (var field = 0; field < fields.Length; field++)
        {
            var name = fields[field].Key;
            var begins = path.AsSpan().Begins(name) && (path.Length == name.Length || path[name.Length] == '.');
            if (begins && (name.Length > bestLength || (name.Length == bestLength && path.StartsWith(name, StringComparison.Ordinal))))
            {
                best = field;
                bestLength = name.Length;
            }
        }

        rest = bestLength < path.Length ? path.Substring(bestLength + 1) : "";
        return path.Length == 0 ? -1 : best;
    }
}
