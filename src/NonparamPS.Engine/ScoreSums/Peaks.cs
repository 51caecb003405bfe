using System.Numerics;

namespace NonparamPS.Engine;

/// <summary>
/// Finds the frequencies at which the tilted characteristic function is not negligible. Its modulus is at most
/// exp(−W(0) + Re(exp(iα) W(θ))), where W(θ) = Σ weight × exp(i × score × θ), so only the peaks of W matter. Ties put some far
/// from zero. One Fourier transform shows where they can be, and a bound on the curvature of W closes in on them by bisection.
/// </summary>
internal sealed class Peaks
{
    public const double CostPerBlock = 25;

    private readonly Tilt tilt;
    private readonly long[] scores;
    private readonly double[] weights;
    private readonly long period;
    private readonly double threshold;
    private readonly double curvature;
    private readonly List<(long Frequency, Complex W)> found = [];
    private double evaluationsLeft;

    public Peaks(Tilt tilt, ScoreSum sum, long period, double rarity)
    {
        (this.tilt, this.period) = (tilt, period);
        scores = Array.ConvertAll(sum.Scores, score => (long)score);
        weights = [.. Enumerable.Range(0, scores.Length).Select(tilt.Weight)];
        var least = Math.Max(
            tilt.CountVariance - rarity,
            sum.Draws is { } m ? LopsidedLeast(sum.Counts, m, rarity) : double.NegativeInfinity
        );
        threshold = tilt.IsSized ? least * Math.Abs(least) / tilt.CountVariance : least;
        curvature = tilt.SumVariance * (tilt.IsSized ? 2 : 1);
    }

    /// <summary>The angle of score × frequency, reduced in whole numbers so that no accuracy is lost.</summary>
    public static double Angle(long turns, long period) => 2 * Math.PI * (2 * turns > period ? turns - period : turns) / period;

    /// <summary>The frequencies from 0 to half the period that matter, or null if finding or using them would overrun the budget.</summary>
    public List<(long Frequency, Complex W)>? Find(double budget, double costPerFrequency)
    {
        var background = tilt.IsSized ? weights.Sum(weight => weight * weight) / tilt.CountVariance : 0;
        var wanted = threshold > background ? Math.PI * Math.Sqrt(curvature / (threshold - background)) * 2 : double.PositiveInfinity;
        var (half, mostFound) = (period / 2, budget / costPerFrequency);
        if (wanted > period)
        {
            evaluationsLeft = half + 2;
            return half <= mostFound && Scan(0, half, mostFound) ? found : null;
        }

        var length = 16;
        for (; length < wanted && length <= Spectrum.Longest; length *= 2) { }

        var spare = budget - Spectrum.Cost(length);
        if (length > Spectrum.Longest || spare < 0)
        {
            return null;
        }

        evaluationsLeft = Math.Min(spare / 2, 4e9) / (CostPerBlock * (scores.Length + 2));
        var heights = Transform(length);
        var slack = Slack(1.0 / length);
        for (var cell = 0; cell < length / 2; cell++)
        {
            long first = (long)Math.Ceiling((double)period / length * cell),
                next = (long)Math.Ceiling((double)period / length * (cell + 1));
            if (
                first < next
                && Math.Max(Height(heights[cell]), Height(heights[cell + 1])) + slack > threshold
                && !Scan(first, Math.Min(half, next - 1), mostFound)
            )
            {
                return null;
            }
        }

        return found;
    }

    /// <summary>
    /// When few of many are drawn, Cauchy's bound on the one coefficient that is wanted is far sharper. With odds o it is
    /// Π(1 − p) × exp(ρ|Σo·exp(iaθ)| + ρ²Σo²/2) / ρ^m for any radius ρ, and that sum differs little from W.
    /// </summary>
    private double LopsidedLeast(long[] counts, long m, double rarity)
    {
        double logNone = 0,
            squares = 0,
            excess = 0;
        for (var j = 0; j < counts.Length; j++)
        {
            var odds = tilt.Chosen[j] / tilt.Left[j];
            logNone -= counts[j] * LogMath.Log1P(odds);
            squares += counts[j] * odds * odds;
            excess = excess + (counts[j] * odds) - weights[j];
        }

        double Margin(double modulus)
        {
            var x = modulus + excess;
            var radius = 2 * m / (x + Math.Sqrt((x * x) + (4 * squares * m)));
            return logNone + (radius * x) + (radius * radius * squares / 2) - (m * Math.Log(radius)) + rarity;
        }

        return Margin(0) < 0 ? Search.Root(Margin, 0, tilt.CountVariance, 1e-9) : double.NegativeInfinity;
    }

    private double Height(Complex w) => tilt.IsSized ? ((w.Real * w.Real) + (w.Imaginary * w.Imaginary)) / tilt.CountVariance : w.Real;

    /// <summary>How far the height can rise between two points this share of a turn apart.</summary>
    private double Slack(double turn) => curvature * Math.PI * Math.PI * turn * turn / 2;

    private Complex[] Transform(int length)
    {
        var points = new Complex[length];
        for (var j = 0; j < scores.Length; j++)
        {
            points[scores[j] % length] += weights[j];
        }

        Spectrum.Forward(points);
        return points;
    }

    private bool Scan(long first, long last, double mostFound)
    {
        bool Between(long left, double leftHeight, long right, double rightHeight)
        {
            if (evaluationsLeft < 0 || found.Count > mostFound)
            {
                return false;
            }

            if (right - left < 2 || Math.Max(leftHeight, rightHeight) + Slack((double)(right - left) / period) <= threshold)
            {
                return true;
            }

            var middle = (left + right) / 2;
            var height = Visit(middle);
            return Between(left, leftHeight, middle, height) && Between(middle, height, right, rightHeight);
        }

        return first > last || Between(first, Visit(first), last, last > first ? Visit(last) : 0);
    }

    private double Visit(long frequency)
    {
        Work.Checkpoint();
        evaluationsLeft--;
        double real = 0,
            imaginary = 0;
        for (var j = 0; j < scores.Length; j++)
        {
            var angle = Angle(scores[j] * frequency % period, period);
            real += weights[j] * Math.Cos(angle);
            imaginary += weights[j] * Math.Sin(angle);
        }

        var w = new Complex(real, imaginary);
        if (Height(w) > threshold)
        {
            found.Add((frequency, w));
        }

        return Height(w);
    }
}
