using System.Net;

namespace NonparamPS.Plots;

/// <summary>The one way by which text enters a page.</summary>
internal static class Html
{
    public static string Element(string tag, string text, string attributes = "") =>
        $"<{tag}{(attributes.Length > 0 ? " " : "")}{attributes}>{WebUtility.HtmlEncode(Characters.Safe(text))}</{tag}>";
}
