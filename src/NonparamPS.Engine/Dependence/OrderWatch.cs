namespace NonparamPS.Engine;

/// <summary>Notices whether values arrive sorted, either way. Their order then says nothing of how they were measured.</summary>
internal sealed record OrderWatch
{
    private double? previous;
    private bool hasRisen;
    private bool hasFallen;

    public bool IsSorted => !hasRisen || !hasFallen;

    public void See(double[] values)
    {
        for (var i = 0; i < values.Length && IsSorted; i++)
        {
            hasRisen |= values[i] > previous;
            hasFallen |= values[i] < previous;
            previous = values[i];
        }
    }
}
