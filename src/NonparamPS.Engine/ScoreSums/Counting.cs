namespace NonparamPS.Engine;

/// <summary>
/// Finds the tilted expectation by dynamic programming, meeting in the middle: the lower scores go into one table, the higher
/// into another, and the heaviest block joins them. Only positive terms are added, and the tilt keeps the tables narrow.
/// It suits small, lopsided and extreme cases, few distinct values, and scores that are not whole.
/// </summary>
internal sealed class Counting
{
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
        var forecast = new TableForecast(tilt, question, Cutoff);
        var lower = forecast.After(others);
        var upper = forecast.After([.. Enumerable.Reverse(others)]);
        Cost = double.PositiveInfinity;
        for (var at = 0; at <= others.Length; at++)
        {
            var (a, b) = (lower[at], upper[others.Length - at]);
            var forward = forecast.JoinCost(a, pivot, b);
            var backward = forecast.JoinCost(b, pivot, a);
            var cost = a.Cost + b.Cost + Math.Min(forward, backward);
            if (cost < Cost)
            {
                Cost = cost;
                split = at;
                lowerLeads = forward < backward;
            }
        }
    }

    /// <summary>In nanoseconds.</summary>
    public double Cost { get; }

    private ScoreSum Sum => question.Sum;

    private double Cutoff => 1e-22 * tilt.Typical;

    public double? Expectation()
    {
        var lower = Table([.. others.Take(split)]);
        var upper = Table([.. others.Skip(split).Reverse()]);
        var (left, right) = lowerLeads ? (lower, upper) : (upper, lower);
        var expectation = SumTable.Expectation(left, Block(pivot), right, Sum.Draws, question.Target, question.Tolerance, tilt.Rate);

        // Fewer cells were dropped than nanoseconds spent.
        return Cutoff * Cost <= 1e-10 * expectation ? expectation : null;
    }

    private Outcomes Block(int j) =>
        Outcomes.Binomial(Sum.Counts[j], tilt.Chosen[j], tilt.Left[j], Sum.Draws ?? long.MaxValue, Cutoff, k => k * Sum.Scores[j]);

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
}
