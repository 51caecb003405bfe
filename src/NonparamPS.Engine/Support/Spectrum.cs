using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace NonparamPS.Engine;

/// <summary>Fourier transforms in place, of a length that is a power of two. Long ones are split so that they can be cancelled.</summary>
internal static class Spectrum
{
    public const int Longest = 1 << 23;

    private const int LongestWhole = 1 << 20;

    /// <summary>In nanoseconds.</summary>
    public static double Cost(double length) => 5 * length * Math.Log(length);

    /// <summary>Point f becomes Σ point k × exp(−2πi × fk / length).</summary>
    public static void Forward(Complex[] points)
    {
        Work.Checkpoint();
        if (points.Length <= LongestWhole)
        {
            Fourier.Forward(points, FourierOptions.Matlab);
            return;
        }

        var half = points.Length / 2;
        var (even, odd) = (new Complex[half], new Complex[half]);
        for (var k = 0; k < half; k++)
        {
            (even[k], odd[k]) = (points[k] + points[k + half], (points[k] - points[k + half]) * Complex.FromPolarCoordinates(1, -Math.PI * k / half));
        }

        Forward(even);
        Forward(odd);
        for (var k = 0; k < half; k++)
        {
            (points[2 * k], points[(2 * k) + 1]) = (even[k], odd[k]);
        }
    }
}
