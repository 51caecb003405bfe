namespace NonparamPS.Engine;

/// <summary>
/// The question P(S ≥ Target) in its simplest form: scores distinct and ascending, the least of them 0 when a number is
/// drawn, at most half the items drawn, and scores that are multiples of one step reduced to coprime whole numbers.
/// </summary>
/// <param name="Tolerance">How far below the target a sum still reaches it; zero for whole scores.</param>
internal sealed record UpperTail(ScoreSum Sum, double Target, double Tolerance)
{
    private const double WholeLimit = 1L << 52;

    public bool IsWhole => Tolerance == 0;

    public static UpperTail Of(ScoreSum sum, Tail tail, double target)
    {
        var magnitude = Math.Abs(target) + (sum with { Scores = Array.ConvertAll(sum.Scores, Math.Abs) }).Total;
        if (sum.Draws is { } drawn ? 2 * drawn > sum.N : tail == Tail.Lower)
        {
            target = sum.Total - target;
            tail = tail == Tail.Lower ? Tail.Upper : Tail.Lower;
            sum = sum with { Draws = sum.N - sum.Draws };
        }

        var sign = tail == Tail.Upper ? 1 : -1;
        var (scores, counts) = Distinct(Array.ConvertAll(sum.Scores, score => sign * score), [.. sum.Counts]);
        var (least, largest) = (sum.Draws is null ? 0 : scores[0], scores.Max(Math.Abs));
        scores = Array.ConvertAll(scores, score => score - least);
        target = (sign * target) - ((sum.Draws ?? 0) * least);

        if (Step(scores, largest, sum.Draws is not null) is var (step, halves) && step > 0)
        {
            var doubt = halves && magnitude < WholeLimit / 2 ? 0 : 1e-14 * magnitude / step;
            if (doubt < 0.25 && sum.N * (scores[scores.Length - 1] / step) <= 2 * WholeLimit)
            {
                return new(
                    new(Array.ConvertAll(scores, score => Math.Round(score / step)), counts, sum.Draws),
                    Math.Ceiling((target / step) - doubt),
                    0
                );
            }
        }

        return new(new(scores, counts, sum.Draws), target, 1e-13 * Math.Max(magnitude, double.Epsilon * 1e20));
    }

    /// <summary>The logarithm of the tail, or null if it would cost more than the budget or miss its accuracy.</summary>
    public double? Log(double budget)
    {
        var ((least, _), (most, logMost)) = (Extreme(highest: false), Extreme(highest: true));
        if (Target <= least + Tolerance || Target >= most - Tolerance)
        {
            return Target <= least + Tolerance ? 0
                : Target <= most + Tolerance ? logMost
                : LogMath.Zero;
        }

        if (IsWhole && Sum is { Scores.Length: 2, Draws: { } m })
        {
            return new HypergeometricLaw(Sum.Counts[1], Sum.Counts[0], m).LogUpper(Target);
        }

        if (IsWhole && Sum.Scores.Length == 1)
        {
            return new BinomialLaw(Sum.N, 0.5).LogUpper(Target);
        }

        var tilt = new Tilt(Sum, Target);
        var counting = new Counting(tilt, this);
        var few = counting.Cost > 1e7 ? PowerSums.For(tilt, this) : null;
        var cheapest = Math.Min(budget, Math.Min(counting.Cost, few?.Cost ?? budget));
        var expectation = IsWhole && counting.Cost > 1e6 ? new Inversion(tilt, this).Expectation(cheapest) : null;
        expectation ??= few?.Cost <= cheapest ? few.Expectation() : null;
        expectation ??= counting.Cost <= budget ? counting.Expectation() : null;
        return expectation is { } value ? tilt.LogFactor + Math.Log(value) : null;
    }

    private static (double[] Scores, long[] Counts) Distinct(double[] scores, long[] counts)
    {
        Work.Checkpoint();
        Array.Sort(scores, counts);
        var kept = 0;
        for (var j = 1; j < scores.Length; j++)
        {
            var same = scores[j] - scores[kept] <= 4e-15 * Math.Abs(scores[j]);
            (scores[same ? kept : ++kept], counts[kept]) = same ? (scores[kept], counts[kept] + counts[j]) : (scores[j], counts[j]);
        }

        Array.Resize(ref scores, kept + 1);
        Array.Resize(ref counts, kept + 1);
        return (scores, counts);
    }

    /// <summary>The largest step of which all scores are multiples, or 0; and whether they are exact halves, free of rounding.</summary>
    private static (double Step, bool Halves) Step(double[] scores, double largest, bool sized)
    {
        var halves = scores.All(score => 2 * score == Math.Floor(2 * score));
        if (scores.Length == (sized ? 2 : 1))
        {
            return (scores[scores.Length - 1], halves);
        }

        var denominator = halves ? 2L : 1L;
        foreach (var score in halves ? [] : scores)
        {
            bool IsWhole(double times) => Math.Abs((score * times) - Math.Round(score * times)) <= 4e-15 * largest * times;
            denominator *= Enumerable.Range(1, 1000).FirstOrDefault(times => IsWhole((double)denominator * times));
            if (denominator is 0 or > 100_000)
            {
                return default;
            }
        }

        return largest * denominator > WholeLimit
            ? default
            : (
                (double)
                    scores.Aggregate(0L, (divisor, score) => Search.GreatestCommonDivisor((long)Math.Round(score * denominator), divisor))
                    / denominator,
                halves
            );
    }

    /// <summary>The least or the greatest sum, and the logarithm of its probability.</summary>
    private (double Sum, double Log) Extreme(bool highest)
    {
        if (Sum.Draws is not { } m)
        {
            return (highest ? Sum.Total : 0, -Sum.N * LogMath.Ln2);
        }

        var (sum, left) = (0.0, m);
        for (var j = highest ? Sum.Scores.Length - 1 : 0; ; j += highest ? -1 : 1)
        {
            if (left <= Sum.Counts[j])
            {
                return (sum + (left * Sum.Scores[j]), BinomialLaw.LogChoose(Sum.Counts[j], left) - BinomialLaw.LogChoose(Sum.N, m));
            }

            sum += Sum.Counts[j] * Sum.Scores[j];
            left -= Sum.Counts[j];
        }
    }
}
