namespace NonparamPS.Engine;

/// <summary>Bytes in the unit that a person would use. The units are PowerShell's own, so a size can be typed back as an argument.</summary>
internal static class SizeWording
{
    public const string Bytes = "B";

    private const double Step = 1024;
    private static readonly string[] Units = [Bytes, "KB", "MB", "GB", "TB"];

    /// <summary>The size in the largest unit of which it has at least one.</summary>
    public static (double Size, string Unit) Scaled(double bytes)
    {
        var size = bytes;
        var unit = 0;
        while (Decimals.IsFinite(size) && Math.Abs(size) >= Step && unit < Units.Length - 1)
        {
            size /= Step;
            unit++;
        }

        return (size, Units[unit]);
    }
}
