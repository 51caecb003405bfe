using System.Net;

namespace NonparamPS.Plots;

/// <summary>The one way by which text enters a page.</summary>
internal static class Html
{
    public static string Text(string text) => WebUtility.HtmlEncode(Characters.Safe(text));

    /// <summary>An element that holds text, or nothing if there is no text.</summary>
    public static string Element(string tag, string? text, string? style = null) => text is null ? "" : Around(tag, style, Text(text));

    /// <summary>An element around markup that is already safe.</summary>
    public static string Around(string tag, string? style, params IEnumerable<string> markup) =>
        $"<{tag}{(style is null ? "" : $" class=\"{style}\"")}>{string.Concat(markup)}</{tag}>";

    public static string Fold(string label, string style, params IEnumerable<string> markup) =>
        Around("details", style, markup.Prepend(Element("summary", label)));

    public static string Terms(string style, IEnumerable<(string Name, string Text)> terms) =>
        Around("dl", style, terms.Select(term => Around("div", null, Element("dt", term.Name), Element("dd", term.Text))));

    public static string Badge(Standing standing) => Element("span", standing.Word(), $"badge {Style(standing)}");

    /// <summary>The class in Report.css for a member of an enum.</summary>
    public static string Style(Enum member) => member.ToString().ToLowerInvariant();
}
