namespace NonparamPS.Engine;

/// <summary>The former name of <see cref="Sampling"/>.</summary>
internal static class Chance
{
    public const int TieStream = Sampling.TieStream;

    public static Random Source(int seed, int stream) => Sampling.Source(seed, stream);

    public static double DealCost(long[] sizes) => Sampling.DealCost(sizes);
}
