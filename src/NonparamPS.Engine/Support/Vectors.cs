#if NET
using System.Numerics;
#endif

namespace NonparamPS.Engine;

/// <summary>The inner loops of the exact distributions, with vector instructions where the runtime has them.</summary>
internal static class Vectors
{
    /// <summary>target += factor × source.</summary>
    public static void AddScaled(double[] target, int targetStart, double[] source, int sourceStart, int length, double factor)
    {
        var i = 0;
#if NET
        for (; i <= length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(target, targetStart + i) + (factor * new Vector<double>(source, sourceStart + i))).CopyTo(
                target,
                targetStart + i
            );
        }
#endif
        for (; i < length; i++)
        {
            target[targetStart + i] += factor * source[sourceStart + i];
        }
    }

    /// <summary>next[i] = (i × previous[i − 1] + (step − i) × previous[i]) / step, with both arrays offset by one place.</summary>
    public static void Blend(double[] next, double[] previous, int first, int last, double step)
    {
        var (i, inverse) = (first, 1 / step);
#if NET
        var index = new Vector<double>(first) + Ramp;
        for (; i <= last + 1 - Vector<double>.Count; i += Vector<double>.Count, index += new Vector<double>(Vector<double>.Count))
        {
            var sum =
                (index * new Vector<double>(previous, i)) + ((new Vector<double>(step) - index) * new Vector<double>(previous, i + 1));
            (sum * inverse).CopyTo(next, i + 1);
        }
#endif
        for (; i <= last; i++)
        {
            next[i + 1] = ((i * previous[i]) + ((step - i) * previous[i + 1])) * inverse;
        }
    }

    /// <summary>Multiplies each complex product by stay + (x + iy) × its own point on the unit circle.</summary>
    public static void MultiplyByFactor(
        double[] real,
        double[] imaginary,
        double[] cos,
        double[] sin,
        int length,
        double stay,
        double x,
        double y
    )
    {
        var i = 0;
#if NET
        for (; i <= length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> c = new(cos, i),
                s = new(sin, i),
                re = new(real, i),
                im = new(imaginary, i);
            Vector<double> a = new Vector<double>(stay) + (x * c) - (y * s),
                b = (x * s) + (y * c);
            ((re * a) - (im * b)).CopyTo(real, i);
            ((re * b) + (im * a)).CopyTo(imaginary, i);
        }
#endif
        for (; i < length; i++)
        {
            double a = stay + (x * cos[i]) - (y * sin[i]),
                b = (x * sin[i]) + (y * cos[i]);
            (real[i], imaginary[i]) = ((real[i] * a) - (imaginary[i] * b), (real[i] * b) + (imaginary[i] * a));
        }
    }
#if NET

    private static Vector<double> Ramp { get; } = new([0.0, 1, 2, 3, 4, 5, 6, 7]);
#endif
}
