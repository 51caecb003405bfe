namespace NonparamPS.Engine;

/// <summary>Pearson's chi-square of a table of two rows with fixed margins: how many of each level lie below the pooled median.</summary>
internal sealed class MedianTableModel(long[] sizes, long[] below) : ChiSquareLimitModel(Measure(sizes, below), sizes.Length - 1)
{
    private const double Cutoff = 1e-290;
    private readonly long n = sizes.Sum();
    private readonly long marked = below.Sum();

    public override string Statistic => "Chi-square";

    public override string ExactReach => MethodWording.Reach.MedianTable;

    public override bool IsNearLimit => sizes.Min() * (double)Math.Min(marked, n - marked) / n >= 10;

    public static double Measure(long[] sizes, long[] below)
    {
        var share = (double)below.Sum() / sizes.Sum();
        return share is 0 or 1 ? 0 : sizes.Select((size, i) => Math.Pow(below[i] - (size * share), 2) / size).Sum() / (share * (1 - share));
    }

    /// <summary>The statistic rises with Σ b²/size, a sum over independent binomials given their total.</summary>
    public override double? LogExact(Tail tail, double budget)
    {
        long[] ordered = [.. sizes.OrderByDescending(size => size)];
        long[] left = [.. ordered.Where((_, i) => i % 2 == 1)],
            right = [.. ordered.Where((_, i) => i > 0 && i % 2 == 0)];
        var multiple = sizes.Aggregate(1L, (common, size) =>
            common > 1000 || size > 1000_000 ? 1001 : common / Search.GreatestCommonDivisor(common, size) * size
        );
        var whole = multiple <= 1000;
        var ((leftCells, leftCost), (_, rightCost)) = (
            Size(left, whole ? multiple : double.PositiveInfinity),
            Size(right, whole ? multiple : double.PositiveInfinity)
        );
        if (leftCost + rightCost + (10 * leftCells * (Math.Min(ordered[0], right.Sum()) + 1)) + (300.0 * n) > budget)
        {
            return null;
        }

        double Part(long size, long b) => whole ? (double)b * b * (multiple / size) : (double)b * b / size;
        var share = (double)marked / n;
        var target = sizes.Select((size, i) => Part(size, below[i])).Sum();
        var tolerance = whole ? 0 : 1e-13 * target;
        Outcomes Level(long size) => Outcomes.Binomial(size, share, 1 - share, marked, Cutoff, b => Part(size, b));
        SumTable Table(long[] levels)
        {
            var (table, toCome) = (new SumTable(marked, tolerance / 100, Cutoff), n);
            Array.ForEach(levels, size => table.Add(Level(size), toCome -= size));
            return table;
        }

        var joint = SumTable.Expectation(Table(left), Level(ordered[0]), Table(right), marked, target, tolerance, 0);
        return joint > 1e25 * Cutoff ? Math.Log(joint) - BinomialLaw.LogMass(marked, n, share, 1 - share) : null;
    }

    public override Simulation Simulate() =>
        new(new(nameof(MedianTableModel), NullKey.Part(sizes), [marked]), Observed, 2 * Chance.DealCost(sizes), random =>
        {
            var drawn = new long[sizes.Length];
            return () =>
            {
                random.Deal(sizes, n, marked, drawn);
                return Measure(sizes, drawn);
            };
        })
        { Tolerance = 1e-11 * (1 + Observed) };

    private static (double Cells, double Cost) Size(long[] levels, double multiple)
    {
        double cells = 1,
            cost = 0,
            items = 0;
        foreach (var size in levels)
        {
            items += size;
            var grid = (items + 1) * (1 + (items * multiple / 6));
            cost += cells * (size + 1) * (grid <= cells * (size + 1) ? 3 : 70);
            cells = Math.Min(grid, cells * (size + 1));
        }

        return (cells, cells > 2e7 ? double.PositiveInfinity : cost);
    }
}
