namespace NonparamPS.Engine;

/// <summary>Passes only when a one-sided confidence bound for a quantile meets its target.</summary>
internal static class QuantileGate
{
    public static Breach? Check(Tally sample, double quantile, double target, bool atMost, double confidence)
    {
        var bounds = new QuantileBounds(quantile, Decimals.Subtract(1, confidence), atMost ? IntervalSide.Upper : IntervalSide.Lower);
        var (unit, needed) = (sample.Origin.Unit, $"at least {Words.Count(bounds.Needed, "observation")} are needed to show that");
        var expected =
            $"the {Words.QuantileName(quantile)} to be {(atMost ? "at most" : "at least")} {Words.Given(target, unit)} with {Words.Percent(confidence)} confidence";
        if (sample.N == 0)
        {
            return new(sample.Origin.Group, expected, $"there are no usable values (N = 0), and {needed}");
        }

        var interval = bounds.Find(sample).Interval;
        var bound = atMost ? interval.Upper : interval.Lower;
        var figures = Breach.Figures(interval, unit, Words.Count(sample.N));
        bool Meets(double value) => atMost ? value <= target : value >= target;
        return Meets(bound)
            ? null
            : new(
                sample.Origin.Group,
                expected,
                double.IsInfinity(bound) ? $"there are too few observations: {needed}; the estimate is {figures}"
                    : Meets(interval.Estimate)
                        ? $"it could be as {(atMost ? "high" : "low")} as {Words.Given(bound, unit)}: the estimate is {figures}, and more observations would narrow the interval"
                    : $"it is {figures}"
            );
    }
}
