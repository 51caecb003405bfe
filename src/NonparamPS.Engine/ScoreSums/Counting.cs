namespace NonparamPS.Engine;

/// <summary>
/// Finds the tilted expectation by dynamic programming, meeting in the middle: the lower scores go into one table, the higher
/// into another, and the heaviest block joins them. Only positive terms are added, and the tilt keeps the tables narrow.
/// It suits small, lopsided and extreme cases, few distinct values, and scores that are not whole.
/// </summary>
internal sealed class Counting
{
    /// <summary>A row is kept dense unless that makes it this many times longer.</summary>
    public const double DenseAdvantage = 24;

    private const double MostCells = 2e7;
    private readonly Tilt tilt;
    private readonly UpperTail question;
    private readonly int pivot;
    private readonly int[] others;
    private readonly int split;
    private readonly bool lowerLeads;

    public Counting(Tilt tilt, UpperTail question)
    {
        (this.tilt, this.question) = (tilt, question);
        var blocks = Enumerable.Range(0, Sum.Scores.Length);
        pivot = blocks.Aggregate((best, j) => tilt.Weight(j) > tilt.Weight(best) ? j : best);
        others = [.. blocks.Where(j => j != pivot)];
        var (lower, upper) = (Sizes(others), Sizes([.. Enumerable.Reverse(others)]));
        Cost = double.PositiveInfinity;
        for (var at = 0; at <= others.Length; at++)
        {
            var (a, b) = (lower[at], upper[others.Length - at]);
            var cost = a.Cost + b.Cost + Math.Min(JoinCost(a, b), JoinCost(b, a)) + (200 * Terms(pivot));
            if (cost < Cost)
            {
                (Cost, split, lowerLeads) = (cost, at, JoinCost(a, b) < JoinCost(b, a));
            }
        }
    }

    /// <summary>In nanoseconds.</summary>
    public double Cost { get; }

    private ScoreSum Sum => question.Sum;

    private double Cutoff => 1e-22 * tilt.Typical;

    public double? Expectation()
    {
        var (lower, upper) = (Table([.. others.Take(split)]), Table([.. others.Skip(split).Reverse()]));
        var (left, right) = lowerLeads ? (lower, upper) : (upper, lower);
        var expectation = SumTable.Expectation(left, Block(pivot), right, Sum.Draws, question.Target, question.Tolerance, tilt.Rate);

        // Fewer cells were dropped than nanoseconds spent.
        return Cutoff * Cost <= 1e-10 * expectation ? expectation : null;
    }

    private Outcomes Block(int j) => Outcomes.Binomial(Sum.Counts[j], tilt.Chosen[j], tilt.Left[j], Sum.Draws ?? long.MaxValue, Cutoff, k => k * Sum.Scores[j]);

    private SumTable Table(int[] blocks)
    {
        var (table, toCome) = (new SumTable(Sum.Draws, question.Tolerance / 1000, Cutoff), Sum.N);
        for (var i = 0; i < blocks.Length; i++)
        {
            Work.Progress("Counting arrangements", (double)i / blocks.Length);
            table.Add(Block(blocks[i]), toCome -= Sum.Counts[blocks[i]]);
        }

        return table;
    }

    /// <summary>About how many values a count with this variance takes before they become negligible.</summary>
    private double Spread(double variance, double most) =>
        Math.Min(Math.Min(most, Sum.Draws ?? most), Math.Floor(variance < 0.01 ? Math.Log(Cutoff) / Math.Log(variance) : (19 * Math.Sqrt(variance)) + 12)) + 1;

    private double Terms(int block) => Spread(tilt.Weight(block), Sum.Counts[block]);

    private double JoinCost(Size left, Size right) =>
        left.Cells * (tilt.IsSized ? Math.Min(right.Rows, Terms(pivot)) : Terms(pivot)) * (right.Dense ? 8 : 60);

    /// <summary>The expected size of a table, and the cost of making it, after each of these blocks.</summary>
    private Size[] Sizes(int[] blocks)
    {
        Work.Checkpoint();
        var sizes = new Size[blocks.Length + 1];
        sizes[0] = new Size(1, 1, 0, true);
        double items = 0, weight = 0, first = 0, second = 0, total = 0, listed = 1, choices = 1, start = double.NaN, uncertain = 0;
        for (var i = 0; i < blocks.Length; i++)
        {
            var (j, last) = (blocks[i], sizes[i]);
            var (terms, offset, w) = (Terms(j), Sum.Scores[j] - tilt.Centre, tilt.Weight(j));
            if (terms == 1)
            {
                sizes[i + 1] = last with { Cost = last.Cost + 200 };
                continue;
            }

            start = uncertain++ == 0 ? offset : start;
            (items, total) = (items + Sum.Counts[j], total + (Sum.Counts[j] * Sum.Scores[j]));
            (weight, first, second) = (weight + w, first + (w * offset), second + (w * offset * offset));
            choices *= Sum.Draws is { } m ? (uncertain + m) / uncertain : terms;
            var rows = tilt.IsSized ? Spread(weight, items) : 1;

            // However unlikely it is that any item is chosen, the sums of those that are spread as widely as their scores.
            var spread = Math.Sqrt(Math.Max(0, second - (tilt.IsSized ? first * first / weight : 0)) / Math.Min(1, weight));
            var span = tilt.IsSized ? Math.Min(Math.Min(rows, items / 2), Math.Max(rows, weight * 4)) / 2 * Math.Abs(offset - start) : total;
            var grid = question.IsWhole ? rows * (1 + Math.Min(Math.Max(span, tilt.IsSized ? weight * Math.Abs(offset - start) : 0), (19 + (30 / Math.Sqrt(1 + weight))) * spread)) : double.PositiveInfinity;
            listed = Math.Min(Math.Min(listed * terms, choices), grid);
            var dense = grid <= DenseAdvantage * listed;
            var cells = dense ? grid : listed;
            var step = (dense ? (last.Cells * terms * (last.Dense ? 0.3 : 3)) + (0.2 * cells) : last.Cells * terms * 70) + (terms * (200 + (20 * last.Rows)));
            sizes[i + 1] = new Size(rows, cells, cells > MostCells ? double.PositiveInfinity : last.Cost + step, dense);
        }

        return sizes;
    }

    private readonly record struct Size(double Rows, double Cells, double Cost, bool Dense);
}
