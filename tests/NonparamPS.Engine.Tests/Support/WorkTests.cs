namespace NonparamPS.Engine.Tests;

public class WorkTests
{
    [Theory]
    [InlineData(Method.Exact)]
    [InlineData(Method.MonteCarlo)]
    public void Cancelling_stops_a_computation(Method method)
    {
        var (x, y) = (Brute.Ranks(300).Tallied(), Brute.Ranks(400).Tallied());
        using var work = new Work(null, new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => MannWhitney.PValueAt(x, y, 0, new() { Method = method }));
    }

    [Fact]
    public void Only_equal_nulls_share_their_draws()
    {
        using var work = new Work(null, CancellationToken.None);
        static double[] Draws(long[] counts, double observed, int seed = 1) =>
            new ScoreSum([1, 2, 3], counts, 3).Simulate(observed).Run(new() { Seed = seed });
        Assert.Same(Draws([2, 3, 4], 5), Draws([2, 3, 4], 7));
        Assert.NotEqual(Draws([2, 3, 4], 5), Draws([3, 2, 4], 5));
        Assert.NotEqual(Draws([2, 3, 4], 5), Draws([2, 3, 4], 5, seed: 2));
    }
}
