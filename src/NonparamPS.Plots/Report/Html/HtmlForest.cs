using static System.FormattableString;

namespace NonparamPS.Plots;

/// <summary>
/// A forest plot as a column of a table. Places are percentages of the cell, so it fits any width and its text keeps its size.
/// </summary>
internal static class HtmlForest
{
    public const string Key =
        "In the plot, a dot is the change and its line the interval. The upright line is the baseline, and any shading the margin.";

    /// <summary>In pixels: the narrowest that the column gets, and the room that a character of a tick and the gap after it take.</summary>
    private const double NarrowestColumn = 190;
    private const double CharacterWidth = 6.5;
    private const double TickGap = 12;

    public static string Scale(Axis axis)
    {
        var ticks = Ticks.Fitting(axis, NarrowestColumn, label => (CharacterWidth * label.Length) + TickGap);
        var labels = ticks.Select(tick => $"<text x=\"{Percent(tick.Share)}\" y=\"12\">{Html.Text(tick.Label)}</text>");
        return Html.Text(axis.Title) + Html.Around("svg", "scale", labels);
    }

    public static string Row(Change change, Axis axis)
    {
        var marks = new List<string>();
        if (change.MarginPercent > 0)
        {
            var left = axis.Share(-change.MarginPercent);
            var width = axis.Share(change.MarginPercent) - left;
            marks.Add($"<rect class=\"margin\" x=\"{Percent(left)}\" width=\"{Percent(width)}\" height=\"100%\"/>");
        }

        var zero = Percent(axis.Share(0));
        marks.Add($"<line class=\"zero\" x1=\"{zero}\" x2=\"{zero}\" y2=\"100%\"/>");
        if (change.Percent is { } interval)
        {
            var lower = Percent(axis.Share(interval.Lower));
            var upper = Percent(axis.Share(interval.Upper));
            marks.Add($"<line class=\"interval\" x1=\"{lower}\" x2=\"{upper}\" y1=\"50%\" y2=\"50%\"/>");
            marks.Add(axis.Shows(interval.Lower) ? "" : Arrow(lower, "M7-5L-1 0L7 5Z"));
            marks.Add(axis.Shows(interval.Upper) ? "" : Arrow(upper, "M-7-5L1 0L-7 5Z"));
            marks.Add($"<circle cx=\"{Percent(axis.Share(interval.Estimate))}\" cy=\"50%\" r=\"4.5\"/>");
        }

        return $"<svg role=\"img\" aria-label=\"{Html.Text($"{change.Size()}, {change.Bounds()}")}\">{string.Concat(marks)}</svg>";
    }

    /// <summary>The end of an interval that runs off the edge. A path takes no percentages, so a nested picture places it.</summary>
    private static string Arrow(string place, string path) => $"<svg x=\"{place}\" y=\"50%\"><path d=\"{path}\"/></svg>";

    private static string Percent(double share) => Invariant($"{100 * share:0.#}%");
}
