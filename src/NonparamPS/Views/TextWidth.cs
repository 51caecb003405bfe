namespace NonparamPS.Commands;

/// <summary>Fits text to a width.</summary>
internal static class TextWidth
{
    /// <summary>Cuts out the middle, since paths and names often differ only at one end.</summary>
    public static string Clip(string text, int width)
    {
        if (text.Length <= width)
        {
            return text;
        }

        var head = (width - 3) / 2;
        var tail = text.Length - ((width - 2) / 2);
        head -= char.IsLowSurrogate(text[head]) ? 1 : 0;
        tail += char.IsLowSurrogate(text[tail]) ? 1 : 0;
        return $"{text.Substring(0, head)}...{text.Substring(tail)}";
    }

    public static IEnumerable<string> Wrap(string text, int width)
    {
        while (text.Length > width)
        {
            // A short remark in brackets, such as a p-value, stays in one piece.
            var bracket = text.LastIndexOf(" (", width, StringComparison.Ordinal);
            var space =
                bracket > Math.Max(0, width - 30) && text.IndexOf(')', bracket) >= width - 1 ? bracket : text.LastIndexOf(' ', width);
            yield return text.Substring(0, space > 0 ? space : width);
            text = text.Substring(space > 0 ? space + 1 : width);
        }

        yield return text;
    }
}
