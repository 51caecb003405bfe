namespace NonparamPS.Engine;

/// <summary>Collects a tally from values in input order.</summary>
internal sealed class BatchedTallyBuilder
{
    private readonly TallyBuilder whole = new();

    public long N => whole.N;

    public void Add(double value) => whole.Add(value);

    /// <summary>Adds finite values in bulk. The array is not changed, and its owner leaves it unchanged.</summary>
    public void AddRange(double[] values) => whole.AddRange(values);

    public Tally Build() => whole.Build();
}
