using System.Numerics;

namespace NonparamPS.Engine;

/// <summary>What each frequency of a characteristic function adds to Σ P(S = s) × exp(−rate × (s − start)), over so many sums from the start.</summary>
internal sealed class TailKernel(double rate, double start, double length, long period)
{
    /// <summary>A geometric sum. A frequency above zero also stands for its mirror image.</summary>
    public Complex At(long frequency)
    {
        var geometric =
            frequency == 0 && rate == 0 ? length : OneLess(rate * length, Angle(length, frequency)) / OneLess(rate, Angle(1, frequency));
        return geometric * Complex.FromPolarCoordinates(frequency == 0 || 2 * frequency == period ? 1 : 2, -Angle(start, frequency));
    }

    /// <summary>1 − exp(−decay − i × angle), without cancellation.</summary>
    private static Complex OneLess(double decay, double angle) =>
        new(
            -LogMath.ExpM1(-decay) + (2 * Math.Exp(-decay) * Math.Sin(angle / 2) * Math.Sin(angle / 2)),
            Math.Exp(-decay) * Math.Sin(angle)
        );

    private double Angle(double times, long frequency) =>
        Peaks.Angle(
            times * frequency < 9e18 ? (long)times * frequency % period : (long)(new BigInteger(times) * frequency % period),
            period
        );
}
