namespace NonparamPS.Engine;

/// <summary>A sample as consecutive batches, which is as much of its order as the design effect needs.</summary>
internal sealed record BatchTallies(IReadOnlyList<Tally> Tallies, long BatchSize);
