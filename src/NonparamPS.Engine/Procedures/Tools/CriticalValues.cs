namespace NonparamPS.Engine;

/// <summary>The widest rejection region whose probability under the null is at most alpha, half of it in each tail if two-sided.</summary>
internal static class CriticalValues
{
    public static CriticalValue Find(NullSpec spec, Distribution family, TestOptions options)
    {
        spec.Check();
        var directed = spec.Test is not (TestStatistic.KruskalWallis or TestStatistic.Lilliefors);
        if (!directed && options.Alternative != Alternative.TwoSided)
        {
            throw AnalysisException.InvalidParameter($"-Test {spec.Test} has no direction. Leave -Alternative out.");
        }

        var onStatistic =
            !directed ? options.UpperTail
            : spec.Score is { FallsWithSpread: true } ? options.Reversed
            : options;
        var (lower, upper, method) = spec.Test switch
        {
            TestStatistic.Kolmogorov => spec.Sizes.Length == 1
                ? Kolmogorov(spec.Sizes[0], options)
                : Smirnov(spec.Sizes[0], spec.Sizes[1], options),
            TestStatistic.Lilliefors => Lilliefors(spec.Sizes[0], family, options),
            _ => spec.Law() is { } law ? FromLaw(law, spec.Offset, onStatistic) : FromTable(spec.Table(), onStatistic),
        };
        return new()
        {
            Test = spec.Test,
            SampleSize = spec.SizeText,
            Alternative = directed ? options.Alternative : null,
            Alpha = options.Alpha,
            Lower = lower?.Value ?? double.NegativeInfinity,
            Upper = upper?.Value ?? double.PositiveInfinity,
            Size = PValue.Tidy((lower?.Size ?? 0) + (upper?.Size ?? 0)),
            Method = method,
            Warning =
                lower is null && upper is null
                    ? "At this sample size no outcome is rare enough to reject. Use more observations, or a larger -Alpha."
                    : null,
            Evidence = new() { Tabulate = spec.Table },
        };
    }

    private static Region FromLaw(WholeLaw law, double offset, TestOptions options)
    {
        Edge? At(double x, Tail tail) => x < law.Minimum || x > law.Maximum ? null : new(x + offset, Math.Exp(law.LogTail(tail, x)));
        return new(
            options.Alternative == Alternative.Greater ? null : At(law.LowerCritical(options.TailAlpha), Tail.Lower),
            options.Alternative == Alternative.Less ? null : At(law.UpperCritical(options.TailAlpha), Tail.Upper),
            law.IsExact ? Method.Exact : Method.Asymptotic
        );
    }

    private static Region FromTable(NullTable table, TestOptions options)
    {
        var points = table.Points().ToList();
        return new(
            options.Alternative != Alternative.Greater && points.LastOrDefault(point => point.LowerTail <= options.TailAlpha) is { } low
                ? new(low.Statistic, low.LowerTail)
                : null,
            options.Alternative != Alternative.Less && points.Find(point => point.UpperTail <= options.TailAlpha) is { } high
                ? new(high.Statistic, high.UpperTail)
                : null,
            Method.Exact
        );
    }

    private static Region Kolmogorov(long n, TestOptions options)
    {
        var (value, method) = KolmogorovLaw.Critical(n, options.Alpha, options.Alternative == Alternative.TwoSided);
        return new(null, new(value, options.Alpha), method);
    }

    private static Region Smirnov(long m, long n, TestOptions options)
    {
        var (pairs, step) = ((double)m * n, Search.GreatestCommonDivisor(m, n));
        var limit = Math.Sqrt(-Math.Log(options.TailAlpha) / 2 * pairs * (m + n));
        double? Log(double gap) =>
            new SmirnovModel(m, n, gap, options.Alternative, m + n, () => [.. Enumerable.Repeat(1L, (int)(m + n))]).LogExact(
                Tail.Upper,
                PValue.AutoBudget / 5
            );
        if (Log(Math.Min(pairs, 2 * limit)) is null)
        {
            var z = Search.Root(x => KolmogorovLaw.Limit(x, options.Alternative == Alternative.TwoSided) - Math.Log(options.Alpha), 0, 30);
            return new(null, new(z * Math.Sqrt((m + n) / pairs), options.Alpha), Method.Asymptotic);
        }

        // Not every multiple of the step is attained, so go on to the last gap with the same tail.
        var first = Search.FirstFailing(1, pairs / step, limit / step, k => !PValue.IsAtMost(Log(k * step) ?? LogMath.Zero, options.Alpha));
        var log = Log(first * step) ?? LogMath.Zero;
        var last = Search.Last(first, pairs / step, first, k => Log(k * step) >= log - 1e-13);
        return new(null, first * step > pairs ? null : new(last * step / pairs, Math.Exp(log)), Method.Exact);
    }

    private static Region Lilliefors(long n, Distribution family, TestOptions options)
    {
        Origin.Unknown.Require(n, 3, "the Lilliefors test");
        var distance = FitDistance.Kolmogorov(Alternative.TwoSided);
        var estimator = Estimator.For(family);
        var size = Math.Min(n, EstimatedFitModel.LimitSize);
        var draws =
            family == Distribution.Gamma
                ? throw AnalysisException.InvalidParameter(
                    "For Gamma the critical value depends on the shape fitted to the data. Run Test-Lilliefors on them."
                )
                : new EstimatedFitModel(distance, estimator, [], size, 0).Simulate()!.Run(options);
        var extreme = (int)Decimals.Split(options.Alpha, draws.Length + 1).Whole;
        var zero = distance.Standardise(0, n - estimator.UsedUp);
        var one = distance.Standardise(1, n - estimator.UsedUp);
        return new(
            null,
            extreme < 1 ? null : new((draws[draws.Length - extreme] - zero) / (one - zero), extreme / (draws.Length + 1.0)),
            size == n ? Method.MonteCarlo : Method.Asymptotic
        );
    }

    private sealed record Edge(double Value, double Size);

    private sealed record Region(Edge? Lower, Edge? Upper, Method Method);
}
