namespace NonparamPS.Engine;

/// <summary>How sentences speak of rates.</summary>
internal static class RateWording
{
    public const string NoQuantiles = "The values are Booleans, which have a rate but no quantiles. Leave -Quantile out.";

    public const string MarginOutOfRange =
        "For rates, -Margin is a difference below 1: 0.01 or '1%' is one percentage point. "
        + "For a share of the reference's rate, use -MarginPercent.";

    public static string TargetOutOfRange(string parameter) =>
        $"-{parameter} must be a rate above 0 and below 1, such as 0.01 or '1%'. "
        + "No number of trials can show that a rate is exactly 0 or 1.";

    /// <summary>A difference of two rates.</summary>
    public static string Points(double difference)
    {
        var points = Words.Number(100 * difference, 3);
        return $"{points} percentage point{(points is "1" or "-1" ? "" : "s")}";
    }
}
