namespace NonparamPS.Engine;

/// <summary>What results say about their intervals.</summary>
internal static class IntervalWording
{
    /// <summary>Why the interval of a significant test holds the value that the test rejects.</summary>
    public static string StillHolds(double value, string? unit, bool hasTies) =>
        $"The interval still holds {Words.Amount(value, unit)}"
        + (
            hasTies
                ? " because of ties (equal values): it moves only in the data's own steps, while the test also sees a change that is smaller or touches few values."
                : " because it is found by another method than the p-value, so take the result as borderline."
        );
}
