using System.Numerics;

namespace NonparamPS.Engine;

/// <summary>
/// Finds the tilted expectation when a few whole scores are drawn from very many, where the characteristic function decays too
/// slowly for <see cref="Inversion"/>. That function is the m-th elementary symmetric function of odds × exp(i × score × θ),
/// which Newton's identities give from the power sums. Only the first few matter, and one Fourier transform gives two at every θ.
/// </summary>
internal sealed class PowerSums
{
    private const int MostDrawn = 24;
    private const double Negligible = 1e-14;

    private readonly UpperTail question;
    private readonly double rate;
    private readonly int draws;
    private readonly int period;
    private readonly double[] odds;

    /// <summary>The power sums that matter, at θ = 0, where they are largest.</summary>
    private readonly double[] heights;

    private PowerSums(Tilt tilt, UpperTail question, int draws, int period)
    {
        this.question = question;
        rate = tilt.Rate;
        this.draws = draws;
        this.period = period;
        odds = [.. tilt.Chosen.Select((chosen, j) => chosen / tilt.Left[j])];
        var first = OverItems(o => o);
        heights =
        [
            .. Enumerable
                .Range(1, draws)
                .Select(power => OverItems(o => Math.Pow(o, power)))
                .TakeWhile((height, i) => height * Math.Pow(draws / first, i + 1) / (i + 1) > Negligible),
        ];
    }

    /// <summary>In nanoseconds.</summary>
    public double Cost => ((heights.Length + 1) / 2 * Spectrum.Cost(period)) + (40.0 * period);

    /// <summary>Null unless the question is of this kind.</summary>
    public static PowerSums? For(Tilt tilt, UpperTail question) =>
        question is { IsWhole: true, Sum.Draws: <= MostDrawn and { } m }
        && Math.Pow(2, Math.Ceiling(Math.Log((m * question.Sum.Scores.Max()) + 1.5, 2))) is <= Spectrum.Longest and var period
        && tilt.Chosen.Max() < 0.1
            ? new(tilt, question, (int)m, (int)period)
            : null;

    /// <summary>Null if the error is not small against it.</summary>
    public double? Expectation()
    {
        // With every term made positive, the identities bound both the function and its rounding error.
        double Bound(double first) =>
            Symmetric(
                [first, .. heights.Skip(1).Select((height, i) => (Complex)(i % 2 == 0 ? -height : height))],
                new Complex[draws + 1]
            ).Real;
        var peak = Bound(heights[0]);
        var total =
            Integrate(
                Bound(0) < Negligible * peak ? Search.Root(first => Math.Log(Bound(first) / (Negligible * peak)), 0, heights[0], 1e-9) : 0
            ) / period;
        return 4 * Negligible * (2 + Math.Log(period)) * peak <= 5e-10 * total ? total * Math.Exp(-OverItems(LogMath.Log1P)) : null;
    }

    private double OverItems(Func<double, double> ofOdds) => (question.Sum with { Scores = Array.ConvertAll(odds, o => ofOdds(o)) }).Total;

    /// <summary>The trapezoid rule over the frequencies at which the first power sum has at least this modulus.</summary>
    private double Integrate(double least)
    {
        Complex[][] transforms = [.. Enumerable.Range(0, (heights.Length + 1) / 2).Select(pair => Transform((2 * pair) + 1))];
        var kernel = new TailKernel(rate, question.Target, period - question.Target, period);
        var powerSums = new Complex[heights.Length];
        var scratch = new Complex[draws + 1];
        Complex PowerSum(int power, long frequency)
        {
            var (points, at) = (transforms[(power - 1) / 2], power * frequency & (period - 1));
            var (mirrored, direct) = (points[-at & (period - 1)], Complex.Conjugate(points[at]));
            return heights[power - 1] / 2 * (power % 2 == 1 ? mirrored + direct : (direct - mirrored) * Complex.ImaginaryOne);
        }

        var total = 0.0;
        for (var frequency = period / 2; frequency >= 0; frequency--)
        {
            if (PowerSum(1, frequency).Magnitude >= least)
            {
                Work.Checkpoint();
                for (var power = 1; power <= powerSums.Length; power++)
                {
                    powerSums[power - 1] = PowerSum(power, frequency);
                }

                total += (Symmetric(powerSums, scratch) * kernel.At(frequency)).Real;
            }
        }

        return total;
    }

    /// <summary>Of an odd power as the real part and the next as the imaginary, both scaled to a height of 1.</summary>
    private Complex[] Transform(int power)
    {
        var points = new Complex[period];
        for (var j = 0; j < odds.Length; j++)
        {
            var term = question.Sum.Counts[j] * Math.Pow(odds[j], power);
            points[(int)question.Sum.Scores[j]] = new(
                term / heights[power - 1],
                power < heights.Length ? term * odds[j] / heights[power] : 0
            );
        }

        Spectrum.Forward(points);
        return points;
    }

    private Complex Symmetric(Complex[] powerSums, Complex[] scratch)
    {
        scratch[0] = 1;
        for (var k = 1; k <= draws; k++)
        {
            var total = Complex.Zero;
            for (var i = Math.Min(k, powerSums.Length); i >= 1; i--)
            {
                total = (powerSums[i - 1] * scratch[k - i]) - total;
            }

            scratch[k] = total / k;
        }

        return scratch[draws];
    }
}
