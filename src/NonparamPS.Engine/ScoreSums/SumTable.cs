namespace NonparamPS.Engine;

/// <summary>The joint distribution of the number chosen and the sum, built block by block. If the number is free, there is one row.</summary>
/// <param name="draws">How many are chosen in the end, if that is fixed.</param>
/// <param name="tolerance">Sums this close are the same; zero when all are whole.</param>
/// <param name="cutoff">Cells this light are dropped.</param>
internal sealed class SumTable(long? draws, double tolerance, double cutoff)
{
    private readonly List<(SumRow Row, double Shift, double Weight)> parts = [];
    private List<SumRow> rows = [SumRow.Certain()];
    private List<SumRow> spare = [];
    private int height = 1;
    private long firstCount;

    /// <summary>What the blocks with only one outcome add to every sum.</summary>
    private double certain;
    private double certainWeight = 1;

    /// <summary>
    /// E[exp(−rate × (S − target)); S ≥ target] over two tables and one more block. That block takes up whatever number the
    /// tables leave, so the largest block never has to be multiplied into a table.
    /// </summary>
    public static double Expectation(
        SumTable left,
        Outcomes pivot,
        SumTable right,
        long? draws,
        double target,
        double tolerance,
        double rate
    )
    {
        right.rows.Take(right.height).ToList().ForEach(row => row.Accumulate(rate));
        var total = 0.0;
        for (var i = 0; i < left.height; i++)
        {
            var rest = draws - (left.firstCount + i) - pivot.First - right.firstCount;
            for (var c = Math.Max(0, (rest - right.height + 1) ?? 0); c < pivot.Weights.Length && c <= (rest ?? c); c++)
            {
                Work.Checkpoint();
                var wanted = target - pivot.Sums[c] - left.certain - right.certain;
                total += pivot.Weights[c] * Match(left.rows[i], right.rows[(int)((rest - c) ?? 0)], wanted, tolerance, rate);
            }
        }

        return total * left.certainWeight * right.certainWeight;
    }

    /// <summary>Adds a block, keeping only numbers chosen that the items still to come can make up.</summary>
    public void Add(Outcomes block, long toCome)
    {
        if (block.Weights.Length == 1)
        {
            firstCount += block.First;
            certain += block.Sums[0];
            certainWeight = certainWeight * block.Weights[0];
            return;
        }

        var origin = firstCount + block.First;
        var first = Math.Max(0, (draws - toCome - origin) ?? 0);
        var last = draws is { } m ? Math.Min(m - origin, height + block.Weights.Length - 2) : 0;
        var made = 0;
        for (var k = first; k <= last; k++)
        {
            Work.Checkpoint();
            if (made == spare.Count)
            {
                spare.Add(new SumRow());
            }

            spare[made].Mix(Parts(block, k), tolerance, cutoff);
            (first, made) = made == 0 && spare[0].Length == 0 ? (k + 1, 0) : (first, made + 1);
        }

        for (; made > 0 && spare[made - 1].Length == 0; made--) { }

        (rows, spare, height, firstCount) = (spare, rows, made, origin + first);
    }

    /// <summary>The sums and their weights once all blocks are in.</summary>
    public IEnumerable<(double Sum, double Weight)> Cells() =>
        Enumerable.Range(0, rows[0].Length).Select(cell => (rows[0].Sum(cell) + certain, rows[0].Weight(cell)));

    private static double Match(SumRow left, SumRow accumulated, double wanted, double tolerance, double rate)
    {
        var total = 0.0;
        for (var cell = left.Length - 1; cell >= 0; cell--)
        {
            var need = wanted - left.Sum(cell);
            var found = accumulated.Find(need - tolerance);
            if (found == accumulated.Length)
            {
                break;
            }

            var excess = rate * (accumulated.Sum(found) - need);
            total += left.Weight(cell) * accumulated.Weight(found) * (excess == 0 ? 1 : Math.Exp(-excess));
        }

        return total;
    }

    private List<(SumRow Row, double Shift, double Weight)> Parts(Outcomes block, long k)
    {
        parts.Clear();
        for (var c = draws is null ? 0 : Math.Max(0, k - height + 1); c < block.Weights.Length && (draws is null || c <= k); c++)
        {
            if (rows[draws is null ? 0 : (int)(k - c)] is { Length: > 0 } row)
            {
                parts.Add((row, block.Sums[c], block.Weights[c]));
            }
        }

        return parts;
    }
}
