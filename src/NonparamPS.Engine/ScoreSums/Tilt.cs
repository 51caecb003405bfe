namespace NonparamPS.Engine;

/// <summary>
/// Exponential tilting. Each item gets an independent chance of being chosen, with log-odds linear in its score, such that
/// on average the right number is chosen and the sum is the target. Then P(S ≥ target) is exp(LogFactor) times
/// E[exp(−Rate × (S − target)); S ≥ target, right number], an expectation that is never tiny. Any tilt gives an exact identity,
/// so Newton's method only has to come close.
/// </summary>
internal sealed class Tilt
{
    private readonly double[] scores;
    private readonly long[] counts;
    private readonly double draws;
    private readonly double target;
    private readonly double share;
    private double level;

    public Tilt(ScoreSum sum, double target)
    {
        scores = sum.Scores;
        counts = sum.Counts;
        draws = sum.Draws ?? 0;
        this.target = target;
        IsSized = sum.Draws is not null;
        share = IsSized ? draws / sum.N : 0.5;
        (Chosen, Left) = (new double[scores.Length], new double[scores.Length]);
        var value = Solve(target > sum.Mean);
        LogFactor = value - (IsSized ? BinomialLaw.LogMass(draws, sum.N, share, 1 - share) : 0);
    }

    public bool IsSized { get; }

    public double Rate { get; private set; }

    public double LogFactor { get; }

    /// <summary>Each block's chance that an item of it is chosen.</summary>
    public double[] Chosen { get; }

    /// <summary>One less that chance, without the subtraction.</summary>
    public double[] Left { get; }

    /// <summary>The variance of the number chosen, which is the sum of the blocks' weights.</summary>
    public double CountVariance { get; private set; }

    /// <summary>The weighted mean score when a number is drawn, else 0. Sums about it are uncorrelated with that number.</summary>
    public double Centre { get; private set; }

    /// <summary>The variance of the sum of scores about the centre.</summary>
    public double SumVariance { get; private set; }

    /// <summary>The rough size of the expectation, against which errors are budgeted.</summary>
    public double Typical => 1 / ((IsSized ? 1 + (2.5 * Math.Sqrt(CountVariance)) : 1) * (2 + (2.5 * Rate * Math.Sqrt(SumVariance))));

    public double Weight(int block) => counts[block] * Chosen[block] * Left[block];

    /// <summary>The tilted cumulant of perItem × (number − draws) + perScore × (sum − target), the sum taken about the centre.</summary>
    public double Cumulant(double perItem, double perScore) => Value(level + perItem, Rate + perScore) - Current;

    private double Current { get; set; }

    private double Solve(bool tilted)
    {
        for (var iteration = 0; ; iteration++)
        {
            Work.Checkpoint();
            var (countGap, sumGap) = Measure();
            Current = Value(level, Rate);
            var (levelStep, rateStep) = (countGap / CountVariance, sumGap / SumVariance);
            var gain = (levelStep * countGap) + (rateStep * sumGap);
            if (!tilted || iteration == 200 || gain is < 1e-4 or double.NaN)
            {
                return Current;
            }

            var length = Math.Min(1, 3 / Math.Max(Math.Abs(levelStep), Math.Abs(rateStep) * Math.Sqrt(SumVariance / CountVariance)));
            length = rateStep < 0 ? Math.Min(length, -0.9 * Rate / rateStep) : length;
            while (length > 1e-12 && Cumulant(length * levelStep, length * rateStep) > -0.25 * length * gain)
            {
                length /= 2;
            }

            level += length * levelStep;
            Rate += length * rateStep;
        }
    }

    /// <summary>Sets the chances, moves the centre, and returns how far the mean number and sum fall short.</summary>
    private (double Count, double Sum) Measure()
    {
        double odds = Math.Log(share / (1 - share)),
            weight = 0,
            moment = 0;
        for (var j = 0; j < scores.Length; j++)
        {
            var logOdds = odds + level + (Rate * (scores[j] - Centre));
            var small = LogMath.Logistic(-Math.Abs(logOdds));
            (Chosen[j], Left[j]) = logOdds < 0 ? (small, 1 - small) : (1 - small, small);
            weight += Weight(j);
            moment += Weight(j) * (scores[j] - Centre);
        }

        var move = IsSized && weight > 0 ? Centre + (moment / weight) - Centre : 0;
        level += Rate * move;
        Centre += move;
        CountVariance = Math.Max(weight, 1e-300);
        double count = 0,
            sum = 0,
            variance = 0;
        for (var j = 0; j < scores.Length; j++)
        {
            var offset = scores[j] - Centre;
            count += counts[j] * Chosen[j];
            sum += counts[j] * Chosen[j] * offset;
            variance += Weight(j) * offset * offset;
        }

        SumVariance = Math.Max(variance, 1e-300);
        return (IsSized ? draws - count : 0, target - (draws * Centre) - sum);
    }

    /// <summary>The convex function that the tilt minimises. The linear part of likely items is gathered apart, where it cancels exactly.</summary>
    private double Value(double atLevel, double atRate)
    {
        Work.Checkpoint();
        double curved = 0,
            lost = 0,
            count = -draws,
            sum = -target;
        for (var j = 0; j < scores.Length; j++)
        {
            var shift = atLevel + (atRate * (scores[j] - Centre));
            if (shift > 1)
            {
                count += counts[j];
                sum += counts[j] * scores[j];
            }

            var term =
                (counts[j] * (shift > 1 ? Math.Log(share + ((1 - share) * Math.Exp(-shift))) : LogMath.Log1P(share * LogMath.ExpM1(shift))))
                - lost;
            (curved, lost) = (curved + term, curved + term - curved - term);
        }

        return curved + (atLevel * count) + (atRate * (sum - (count * Centre)));
    }
}
