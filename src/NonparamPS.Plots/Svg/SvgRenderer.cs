using System.Xml.Linq;
using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Draws pictures as one SVG document, which has no ids and so can also stand many times in one page.</summary>
internal static class SvgRenderer
{
    private const double Padding = 14;

    /// <summary>The pictures are stacked, each of this size.</summary>
    public static string Render(IReadOnlyList<Picture> pictures, int width, int height)
    {
        var total = (double)height * Math.Max(1, pictures.Count);
        using var canvas = new SvgCanvas(width, total);
        for (var i = 0; i < pictures.Count; i++)
        {
            Work.Checkpoint();
            new SvgPanel(
                canvas,
                pictures[i],
                new(Padding, ((double)i * height) + Padding, Math.Max(1, width - (2 * Padding)), Math.Max(1, height - (2 * Padding)))
            ).Draw();
        }

        var svg = canvas.Finish();
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {width} {total}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(
            new XElement(
                svg.Name.Namespace + "title",
                Characters.Safe(string.Join("; ", pictures.Select(picture => picture.Title).Distinct()))
            )
        );
        return svg.ToString(SaveOptions.DisableFormatting);
    }
}
