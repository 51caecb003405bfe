namespace NonparamPS.Engine;

/// <summary>Says that a tail changed although the typical values were not shown to.</summary>
internal static class TailWording
{
    public static string Change(TailChange tail)
    {
        var way = ComparisonWording.Way(tail.Direction);
        if (tail.IsRare)
        {
            return $"the rate of the larger of its two values is {way}";
        }

        var share = Words.Percent(Math.Min(tail.Quantile, 1 - tail.Quantile));
        return $"its {(tail.Quantile > 0.5 ? "top" : "bottom")} {share} of values are {way}";
    }

    public static string Cure(TailChange tail) =>
        tail.IsRare ? "compare the rates with Compare-Rate" : $"compare them with -Quantile {Words.Given(tail.Quantile)}";

    public static string Warning(TailChange tail, ContrastWords words) =>
        $"The typical values of {words.Subject} are not shown to differ from {words.Object}, but {Change(tail)}. "
        + $"{Words.Capitalised(Cure(tail))}.";
}
