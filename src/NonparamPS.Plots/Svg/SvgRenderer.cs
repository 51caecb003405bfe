using System.Xml.Linq;
using NonparamPS.Engine;
using OxyPlot;

namespace NonparamPS.Plots;

/// <summary>Draws pictures as one SVG document, which has no ids and so can also stand many times in one page.</summary>
internal static class SvgRenderer
{
    private const double Padding = 14;
    private const double BarePadding = 8;

    /// <summary>The pictures are stacked, each of this size.</summary>
    public static string Render(IReadOnlyList<Picture> pictures, int width, int height)
    {
        var total = (double)height * Math.Max(1, pictures.Count);
        using var canvas = new SvgCanvas(width, total);
        for (var i = 0; i < pictures.Count; i++)
        {
            Work.Checkpoint();
            var top = ((double)i * height) + Padding;
            var bounds = new OxyRect(Padding, top, Math.Max(1, width - (2 * Padding)), Math.Max(1, height - (2 * Padding)));
            new SvgPanel(pictures[i], bounds.Width, canGrow: false).DrawWithText(canvas, bounds);
        }

        return Finish(canvas, width, total, string.Join("; ", pictures.Select(picture => picture.Title).Distinct()));
    }

    /// <summary>As tall as it needs to be, and without its title, caption and note, which a page sets as text of its own.</summary>
    public static string RenderBare(Picture picture, int width)
    {
        Work.Checkpoint();
        var panel = new SvgPanel(picture, width - (2 * BarePadding), canGrow: true);
        var bounds = new OxyRect(BarePadding, BarePadding, width - (2 * BarePadding), panel.NaturalHeight);
        var height = bounds.Bottom + BarePadding;
        using var canvas = new SvgCanvas(width, height);
        panel.Draw(canvas, bounds);
        return Finish(canvas, width, height, picture.Title);
    }

    private static string Finish(SvgCanvas canvas, double width, double height, string title)
    {
        var svg = canvas.Finish();
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {width} {height}"));
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", Characters.Safe(title)));
        return svg.ToString(SaveOptions.DisableFormatting);
    }
}
