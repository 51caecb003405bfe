namespace NonparamPS.Engine;

/// <summary>A sample in input order.</summary>
internal sealed record Series(double[] Values)
{
    private Tally? tally;

    public Origin Origin { get; init; } = Origin.Unknown;

    /// <summary>A label to quote for each observation, if any were given.</summary>
    public IReadOnlyList<string?>? Labels { get; init; }

    /// <summary>For a series of categories, their names; each value is then a position in this list.</summary>
    public IReadOnlyList<string>? Categories { get; init; }

    public int N => Values.Length;

    public Tally ToTally() => (tally ??= Tally.Of(Values)) with { Origin = Origin };

    /// <summary>For each observation, the position of its value among the distinct values.</summary>
    public int[] Positions()
    {
        var (distinct, positions) = (ToTally(), new int[N]);
        for (var i = 0; i < N; i++)
        {
            positions[i] = distinct.IndexOf(Values[i]);
            if (i % 65536 == 0)
            {
                Work.Checkpoint();
            }
        }

        return positions;
    }

    public void Require(int least, string purpose) => Origin.Require(N, least, purpose);
}
