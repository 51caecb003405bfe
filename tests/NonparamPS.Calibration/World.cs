using MathNet.Numerics.Distributions;

namespace NonparamPS.Calibration;

[Flags]
internal enum Data
{
    Continuous = 1,
    Tied = 2,

    /// <summary>Tied, and too many to hold in order.</summary>
    Counted = 4,
    Ordered = Continuous | Tied,
    Any = Ordered | Counted,
}

internal sealed record WorldKind(string Name, long Size, Data Data);

/// <summary>One replicate in which every null hypothesis is true: all samples come from one law, symmetric about 0.</summary>
internal sealed class World(WorldKind kind, Random random, int replicate)
{
    public const int Large = 1000;

    /// <summary>Tied data are normal draws times this, rounded; half of them take one of three values.</summary>
    private const double TiedSpread = 2;

    public static WorldKind[] Kinds { get; } =
    [
        new("15", 15, Data.Continuous),
        new("15, tied", 15, Data.Tied),
        new("1,000", Large, Data.Continuous),
        new("1,000, tied", Large, Data.Tied),
        new("100 million, tied", 100_000_000, Data.Counted),
    ];

    public long Size => kind.Size;

    public Random Random => random;

    /// <summary>Fewer draws than the default, for speed. Cycling the seed averages out the luck of a shared simulation.</summary>
    public TestOptions Options { get; } = new() { SimulationCount = 999, Seed = replicate % 32 };

    public double Cdf(double value) => Normal.CDF(0, 1, kind.Data == Data.Continuous ? value : (Math.Floor(value) + 0.5) / TiedSpread);

    public double Quantile(double share) => Observe(Normal.InvCDF(0, 1, share));

    public Series Series() => new([.. Enumerable.Range(0, (int)Size).Select(_ => Observe(Normal.Sample(random, 0, 1)))]);

    public Tally From(ContinuousLaw law) => Tally.Of([.. Enumerable.Range(0, (int)Size).Select(_ => law.Draw(random))]);

    public Tally Sample(double share = 1)
    {
        var (builder, left) = (new TallyBuilder(), (long)(share * Size));
        for (var value = -16; kind.Data == Data.Counted && left > 0; value++)
        {
            var count = BinomialLaw.Draw(random, left, 1 - (Cdf(-value - 1) / Cdf(-value)));
            builder.Add(value, count);
            left -= count;
        }

        for (; left > 0; left--)
        {
            builder.Add(Observe(Normal.Sample(random, 0, 1)));
        }

        return builder.Build();
    }

    /// <summary>A second sample, of another size.</summary>
    public Tally Reference() => Sample(0.8);

    public Tally[] Levels() => [Sample(), Sample(0.8), Sample(0.6), Sample(0.4)];

    private double Observe(double z) => kind.Data == Data.Continuous ? z : Math.Round(TiedSpread * z) + 0.0;
}
