using MathNet.Numerics;

namespace NonparamPS.Engine;

/// <summary>Estimates a family's parameters: by maximum likelihood, except that Normal and LogNormal use the n − 1 standard deviation.</summary>
/// <param name="Family">The family.</param>
/// <param name="Fit">The parameter values for a sample.</param>
/// <param name="Cost">Nanoseconds per observation to draw, fit and measure a sample.</param>
internal sealed record Estimator(Family Family, Func<Tally, double[]> Fit, double Cost)
{
    /// <summary>Past this shape a gamma law is as good as normal, and slow to evaluate.</summary>
    private const double MostSimulatedShape = 400;

    /// <summary>How many observations a fit leaves unable to test it: the two ends that a Uniform is fitted to.</summary>
    public int UsedUp => Family.Name == Distribution.Uniform ? 2 : 0;

    public static Estimator For(Distribution name)
    {
        var family = Family.Of(name);
        return name switch
        {
            Distribution.Normal => new(family, sample => MeanAndDeviation(sample, x => x), 150),
            Distribution.LogNormal => new(family, sample => MeanAndDeviation(sample, Math.Log), 200),
            Distribution.Exponential => new(family, sample => [sample.Sum(x => x / sample.N)], 150),
            Distribution.Uniform => new(family, sample => [sample.Minimum, sample.Maximum], 150),
            Distribution.Gamma => new(family, Gamma, 400),
            Distribution.Weibull => new(family, Weibull, 400),
            Distribution.Laplace => new(family, Laplace, 150),
            Distribution.Logistic => new(family, Logistic, 300),
            _ => throw DistributionWording.NotEstimable(family),
        };
    }

    /// <summary>Fits a sample from the user, which may be one that the family cannot produce.</summary>
    public double[] FitChecked(Tally sample)
    {
        var positiveOnly = Family.Name is Distribution.LogNormal or Distribution.Gamma or Distribution.Weibull;
        if (positiveOnly ? sample.Minimum <= 0 : Family.Name == Distribution.Exponential && sample.Minimum < 0)
        {
            throw DistributionWording.OutsideSupport(Family.Name, sample.Minimum);
        }

        sample.RequireSpread(DistributionWording.Estimating);
        AnalysisException.RequireFinite(sample.Maximum - sample.Minimum);
        var values = Fit(sample);
        return values.All(Decimals.IsFinite) && (values[values.Length - 1] > 0 || Family.Name == Distribution.Uniform)
            ? values
            : throw DistributionWording.EstimationFailed(Family.Name);
    }

    /// <summary>
    /// The simplest parameters with the same null distribution as the fitted ones. Only the shape of Gamma matters; in the
    /// other families the statistic does not depend on the parameters at all.
    /// </summary>
    public double[] Standard(double[] fitted) =>
        Family.Name switch
        {
            Distribution.Gamma => [Math.Min(fitted[0], MostSimulatedShape), 1],
            Distribution.Weibull => [1, 1],
            Distribution.Exponential => [1],
            _ => [0, 1],
        };

    /// <summary>Of an increasing transform, taken about its middle and in units of its range so that nothing overflows or cancels.</summary>
    public static double[] MeanAndDeviation(Tally sample, Func<double, double> transform)
    {
        var middle = transform(sample.Values[sample.Distinct / 2]);
        var unit = (transform(sample.Maximum) / 2) - (transform(sample.Minimum) / 2);
        double Scaled(double x) => (transform(x) - middle) / unit;
        var mean = sample.Sum(Scaled) / sample.N;
        return [middle + (unit * mean), unit * Math.Sqrt(sample.Sum(x => Square(Scaled(x) - mean)) / (sample.N - 1))];
    }

    private static double Square(double x) => x * x;

    private static double[] Laplace(Tally sample)
    {
        var median = (sample.AtRank((sample.N + 1) / 2) / 2) + (sample.AtRank((sample.N / 2) + 1) / 2);
        return [median, sample.Sum(x => Math.Abs(x - median) / sample.N)];
    }

    private static double[] Gamma(Tally sample)
    {
        var mean = sample.Sum(x => x / sample.N);
        var gap = sample.Sum(x => LogMath.Deviance(1, x / mean)) / sample.N;
        if (gap is not (> 0 and <= double.MaxValue))
        {
            return [0, 0];
        }

        // log k − ψ(k) lies between 1/2k and 1/k; for large k its series avoids the cancellation.
        double Excess(double k) => k > 100 ? (0.5 + ((1 - (0.1 / (k * k))) / (12 * k))) / k : Math.Log(k) - SpecialFunctions.DiGamma(k);
        var shape = Search.Root(product => (Excess(product / gap) / gap) - 1, 0.49, 1.01, 1e-13) / gap;
        return [shape, mean / shape];
    }

    private static double[] Weibull(Tally sample)
    {
        var logs = Array.ConvertAll(sample.Values, x => Math.Log(x / sample.Maximum));
        var n = sample.N;
        var meanLog = Enumerable.Range(0, logs.Length).Sum(i => sample.Count(i) * logs[i]) / n;
        var (shape, meanPower) = (-1 / meanLog, 1.0);
        for (var (tries, step) = (0, 1.0); tries < 200 && Math.Abs(step) > 1e-12; tries++)
        {
            double total = 0,
                first = 0,
                second = 0;
            for (var i = 0; i < logs.Length; i++)
            {
                var power = sample.Count(i) * Math.Exp(shape * logs[i]);
                total += power;
                first += power * logs[i];
                second += power * logs[i] * logs[i];
            }

            var slope = (shape * ((second / total) - Square(first / total))) + (1 / shape);
            step = Search.Clamp(((1 / shape) + meanLog - (first / total)) / slope, -0.7, 0.7);
            (shape, meanPower) = (shape * Math.Exp(step), total / n);
        }

        return [shape, sample.Maximum * Math.Pow(meanPower, 1 / shape)];
    }

    /// <summary>Newton's method in 1/scale and location/scale, in which the log-likelihood is concave.</summary>
    private static double[] Logistic(Tally sample)
    {
        var start = Laplace(sample);
        var location = start[0];
        var scale = 0.72 * start[1];
        var n = (double)sample.N;
        for (var (tries, change) = (0, 1.0); tries < 200 && change > 1e-9; tries++)
        {
            double push = 0,
                pull = -n,
                w = 0,
                wz = 0,
                wzz = n;
            for (var i = 0; i < sample.Distinct; i++)
            {
                var z = (sample.Values[i] - location) / scale;
                var (p, count) = (LogMath.Logistic(z), sample.Count(i));
                var weight = 2 * count * p * (1 - p);
                push += count * ((2 * p) - 1);
                pull += count * z * ((2 * p) - 1);
                w += weight;
                wz += weight * z;
                wzz += weight * z * z;
            }

            var determinant = (w * wzz) - (wz * wz);
            var move = ((wzz * push) - (wz * pull)) / determinant;
            var stretch = ((wz * push) - (w * pull)) / determinant;
            change = Math.Max(Math.Abs(move), Math.Abs(stretch));
            var damping = Math.Min(1, 0.5 / change);
            scale /= 1 + (damping * stretch);
            location += damping * move * scale;
        }

        return [location, scale];
    }
}
