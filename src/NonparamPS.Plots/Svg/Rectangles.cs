using OxyPlot;

namespace NonparamPS.Plots;

internal static class Rectangles
{
    /// <summary>The point at these shares of the way from the bottom left corner.</summary>
    public static ScreenPoint At(this OxyRect box, double across, double up) =>
        new(box.Left + (across * box.Width), box.Bottom - (up * box.Height));
}
