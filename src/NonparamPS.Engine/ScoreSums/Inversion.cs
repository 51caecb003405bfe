using System.Numerics;

namespace NonparamPS.Engine;

/// <summary>
/// Finds the tilted expectation of whole scores as a Fourier integral over the sum (θ) and the number chosen (α). The trapezoid
/// rule is exact but for aliasing, so each period is as long as Chernoff's bound says the variable reaches, and only the
/// points that <see cref="Peaks"/> finds are evaluated: about a thousand, whatever the size. Every error is bounded, and
/// the answer is withheld if their sum is not small against it.
/// </summary>
internal sealed class Inversion
{
    private const int PiecesOfWork = 16;
    private readonly Tilt tilt;
    private readonly ScoreSum sum;
    private readonly double rarity;
    private readonly long countPeriod = 1;
    private readonly double period;
    private readonly double start;
    private readonly double length;
    private readonly double discount;

    /// <summary>For each binary digit of the blocks' counts, highest first, the blocks that have it.</summary>
    private readonly int[][] digits;

    public Inversion(Tilt tilt, UpperTail question)
    {
        (this.tilt, sum) = (tilt, question.Sum);
        rarity = -Math.Log(2e-12 * tilt.Typical);
        double Reach(double perItem, double perScore, double variance) =>
            Math.Ceiling(Chernoff.Reach(rate => tilt.Cumulant(rate * perItem, rate * perScore), Math.Sqrt(variance), rarity));
        if (sum.Draws is { } m)
        {
            countPeriod =
                1 + (long)Math.Max(Math.Min(sum.N - m, Reach(1, 0, tilt.CountVariance)), Math.Min(m, Reach(-1, 0, tilt.CountVariance)));
        }

        var low = question.Target - Reach(0, -1, tilt.SumVariance);
        var high = question.Target + Reach(0, 1, tilt.SumVariance);
        low = Math.Max(low, 0);
        high = Math.Min(high, sum.Draws * sum.Scores[sum.Scores.Length - 1] ?? sum.Total);
        start = Math.Max(low, question.Target);
        (length, discount) = (high - start + 1, Math.Exp(-tilt.Rate * (start - question.Target)));
        period = (2 * Math.Ceiling((high - low) / 2)) + 1;
        var blocks = Enumerable.Range(0, sum.Counts.Length);
        var most = sum.Counts.Max();
        digits =
        [
            .. Enumerable
                .Range(0, 54)
                .Reverse()
                .Where(digit => most >> digit > 0)
                .Select(digit => blocks.Where(j => (sum.Counts[j] >> digit & 1) == 1).ToArray()),
        ];
    }

    public double? Expectation(double budget)
    {
        var factors = digits.Sum(blocks => blocks.Length + 4.0);
        var angles = Math.Min(countPeriod, tilt.CountVariance > 2 * rarity ? 32 : countPeriod);
        var cost = (2 * Peaks.CostPerBlock * sum.Scores.Length) + (factors * (4 + (0.5 * angles))) + (60 * angles) + 400;
        if (
            length < 1
            || period * (1 + sum.Scores[sum.Scores.Length - 1]) > 4e18
            || new Peaks(tilt, sum, (long)period, rarity).Find(budget, cost) is not { } peaks
        )
        {
            return null;
        }

        var parts = new (double Value, double Size)[PiecesOfWork];
        void Piece(int piece) => parts[piece] = Integrate(peaks.Where((_, i) => i % PiecesOfWork == piece));
        if (peaks.Count * cost > 1e7)
        {
            Work.InParallel(PiecesOfWork, Piece, "Integrating");
        }
        else
        {
            parts[0] = Integrate(peaks);
        }

        var scale = discount / (period * countPeriod);
        var expectation = scale * parts.Sum(part => part.Value);
        var rounding = 2e-16 * (10 + Math.Sqrt(sum.Counts.Sum(count => (double)count * count))) * scale * parts.Sum(part => part.Size);
        var neglected = Math.Exp(-rarity) * (7 + Math.Log(length));
        return rounding + neglected <= (sum.N <= 10_000 ? 5e-10 : 5e-9) * expectation ? expectation : null;
    }

    private (double Value, double Size) Integrate(IEnumerable<(long Frequency, Complex W)> peaks)
    {
        var turned = new Complex[sum.Scores.Length];
        var tail = new TailKernel(tilt.Rate, start, length, (long)period);
        double value = 0,
            size = 0;
        foreach (var (frequency, w) in peaks)
        {
            Work.Checkpoint();
            for (var j = 0; j < turned.Length; j++)
            {
                turned[j] = Complex.FromPolarCoordinates(
                    tilt.Chosen[j],
                    Peaks.Angle((long)sum.Scores[j] * frequency % (long)period, (long)period)
                );
            }

            var kernel = tail.At(frequency);
            var (inner, innerSize) = OverCounts(turned, w);
            value += (inner * kernel).Real;
            size += innerSize * kernel.Magnitude;
        }

        return (value, size);
    }

    /// <summary>The sum over the α that matter of exp(−iαm) Π(1 − p + p·exp(i(α + aθ)))^t, the powers taken by repeated squaring.</summary>
    private (Complex Sum, double Size) OverCounts(Complex[] turned, Complex w)
    {
        var halfWidth = Math.Acos(Search.Clamp((tilt.CountVariance - rarity) / Math.Max(w.Magnitude, 1e-300), -1, 1));
        var first = (long)Math.Floor((-w.Phase - halfWidth) * countPeriod / (2 * Math.PI));
        var count = (int)Math.Min(countPeriod, 2 + Math.Ceiling(halfWidth * countPeriod / Math.PI));
        var padded = count == 1 ? 1 : (count + 7) / 8 * 8;
        double[] real = new double[padded],
            imaginary = new double[padded],
            cos = new double[padded],
            sin = new double[padded];
        double Alpha(long index) => Peaks.Angle(((index % countPeriod) + countPeriod) % countPeriod, countPeriod);
        for (var i = 0; i < count; i++)
        {
            real[i] = 1;
            cos[i] = Math.Cos(Alpha(first + i));
            sin[i] = Math.Sin(Alpha(first + i));
        }

        foreach (var blocks in digits)
        {
            for (var i = 0; i < count; i++)
            {
                (real[i], imaginary[i]) = ((real[i] * real[i]) - (imaginary[i] * imaginary[i]), 2 * real[i] * imaginary[i]);
            }

            foreach (var j in blocks)
            {
                Vectors.MultiplyByFactor(real, imaginary, cos, sin, padded, tilt.Left[j], turned[j].Real, turned[j].Imaginary);
            }
        }

        var (total, size) = (Complex.Zero, 0.0);
        for (var i = 0; i < count; i++)
        {
            var product = new Complex(real[i], imaginary[i]);
            total += product * Complex.FromPolarCoordinates(1, -Alpha((first + i) * ((sum.Draws ?? 0) % countPeriod)));
            size += product.Magnitude;
        }

        return (total, size);
    }
}
