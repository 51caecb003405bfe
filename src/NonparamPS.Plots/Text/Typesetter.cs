namespace NonparamPS.Plots;

/// <summary>Fits text into the room that a medium has. All that it returns is safe to show there.</summary>
/// <param name="clean">Makes text safe.</param>
/// <param name="measure">The width of safe text.</param>
internal sealed class Typesetter(Func<string, string> clean, Func<string, double> measure)
{
    public static Typesetter Unicode { get; } = new(Characters.Safe, text => Characters.Columns(text));

    public static Typesetter Ascii { get; } = new(Characters.Ascii, text => text.Length);

    /// <summary>Fills lines of a given width with items, in order.</summary>
    public static List<List<T>> Flow<T>(IEnumerable<T> items, Func<T, double> size, double gap, double width)
    {
        var lines = new List<List<T>>();
        var used = double.PositiveInfinity;
        foreach (var item in items)
        {
            used += gap + size(item);
            if (used > width)
            {
                lines.Add([]);
                used = size(item);
            }

            lines[^1].Add(item);
        }

        return lines;
    }

    public double Width(string text) => measure(clean(text));

    /// <summary>Shortens in the middle, because labels such as paths often differ only at the end.</summary>
    public string Cut(string text, double width)
    {
        var safe = clean(text);
        if (measure(safe) <= width)
        {
            return safe;
        }

        var dots = clean("…");
        var room = width - measure(dots);
        if (room < 0)
        {
            return "";
        }

        var pieces = Characters.Split(safe).ToList();
        var head = string.Concat(Within(pieces, Math.Ceiling(room / 2)));
        var tail = string.Concat(Within(Enumerable.Reverse(pieces), room - measure(head)).Reverse());
        return head + dots + tail;
    }

    /// <summary>Breaks between words; the last line allowed takes all that is left, shortened.</summary>
    public IReadOnlyList<string> Wrap(string? text, double width, int mostLines)
    {
        var words = clean(text ?? "").Split([' '], StringSplitOptions.RemoveEmptyEntries);
        var lines = Flow(words, measure, measure(" "), width).ConvertAll(line => string.Join(" ", line));
        return [.. lines.Take(mostLines).Select((line, i) => Cut(i < mostLines - 1 ? line : string.Join(" ", lines.Skip(i)), width))];
    }

    private IEnumerable<string> Within(IEnumerable<string> pieces, double room)
    {
        foreach (var piece in pieces)
        {
            room -= measure(piece);
            if (room < 0)
            {
                yield break;
            }

            yield return piece;
        }
    }
}
