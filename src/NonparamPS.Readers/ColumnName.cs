using System.Text.RegularExpressions;

namespace NonparamPS.Readers;

/// <summary>A column as the user named it: matched literally in any case, else as a wildcard that fits exactly one.</summary>
internal sealed class ColumnName(string text)
{
    public const int MostListed = 30;
    private readonly string plain = Plain(text);
    private Regex? wildcard;

    public string Text { get; } = text.Trim();

    public bool HasWildcard { get; } = text.IndexOfAny(['*', '?']) >= 0;

    public static string List(IEnumerable<string> names)
    {
        var all = names.Distinct().ToList();
        var listed = string.Join(", ", all.Take(MostListed));
        return all.Count switch
        {
            0 => "none",
            > MostListed => $"{listed} and {all.Count - MostListed} more",
            _ => listed,
        };
    }

    public bool Is(string name) => string.Equals(Plain(name), plain, StringComparison.OrdinalIgnoreCase);

    public bool Fits(string name) => HasWildcard && (wildcard ??= Translate(plain)).IsMatch(Plain(name));

    /// <summary>What follows this name and a dot in the path, as <c>ms</c> follows <c>timing</c>; null if the path begins otherwise.</summary>
    public string? After(string name) =>
        name.Length > 0 && Text.Length > name.Length + 1 && Text[name.Length] == '.' && Text.AsSpan().Begins(name)
            ? Text.Substring(name.Length + 1)
            : null;

    /// <summary>The position of the one name that is meant, or -1.</summary>
    public int IndexIn(IReadOnlyList<string> names)
    {
        var positions = Enumerable.Range(0, names.Count);
        var found = positions.Where(i => Is(names[i])).ToList();
        if (found.Count > 1 && found.Where(i => names[i].Trim() == Text).ToList() is [var sameCase])
        {
            return sameCase;
        }

        found = found.Count > 0 ? found : [.. positions.Where(i => Fits(names[i]))];
        return found.Count <= 1
            ? found.DefaultIfEmpty(-1).First()
            : throw new ReadException(
                ReadError.AmbiguousProperty,
                $"'{Text}' matches {found.Count} columns: {List(found.Select(i => names[i]))}. Give a name that matches only one."
            );
    }

    private static string Plain(string name) => LabelTable.WithPlainSpaces(name.Trim());

    /// <summary>Each piece between stars is taken at its first fit, so no pattern can backtrack for long.</summary>
    private static Regex Translate(string pattern)
    {
        var pieces = pattern.Split('*').Select(piece => Regex.Escape(piece).Replace(@"\?", ".")).ToList();
        var middle = string.Concat(pieces.Skip(1).Take(pieces.Count - 2).Select(piece => $"(?>.*?{piece})"));
        var last = pieces.Count > 1 ? ".*" + pieces[pieces.Count - 1] : "";
        return new Regex(
            $@"\A{pieces[0]}{middle}{last}\z",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline
        );
    }
}
