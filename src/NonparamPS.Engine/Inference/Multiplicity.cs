namespace NonparamPS.Engine;

/// <summary>Corrects p-values for being one of many: Holm 1979, Benjamini and Hochberg 1995, Benjamini and Yekutieli 2001.</summary>
internal static class Multiplicity
{
    public static double[] Adjust(IReadOnlyList<double> values, Adjustment adjustment)
    {
        var n = values.Count;
        var ascending = Enumerable.Range(0, n).OrderBy(i => values[i]).ToArray();
        var stepsUp = adjustment is Adjustment.BenjaminiHochberg or Adjustment.BenjaminiYekutieli;
        var harmonic = adjustment == Adjustment.BenjaminiYekutieli ? Enumerable.Range(1, n).Sum(i => 1.0 / i) : 1;
        var adjusted = new double[n];
        var running = stepsUp ? 1.0 : 0.0;
        for (var step = 0; step < n; step++)
        {
            var place = stepsUp ? n - 1 - step : step;
            var scaled =
                values[ascending[place]]
                * adjustment switch
                {
                    Adjustment.None => 1,
                    Adjustment.Bonferroni => n,
                    Adjustment.Holm => n - place,
                    _ => harmonic * n / (place + 1),
                };
            running = stepsUp ? Math.Min(running, scaled) : Math.Max(running, scaled);
            adjusted[ascending[place]] = adjustment == Adjustment.None ? running : PValue.Tidy(running);
        }

        return adjusted;
    }

    /// <summary>Copies of the results, each decided by its adjusted p-value.</summary>
    public static IReadOnlyList<TestResult> Adjust(IReadOnlyList<TestResult> results, Adjustment adjustment) =>
        [.. Adjust([.. results.Select(result => result.PValue)], adjustment).Select((p, i) => results[i].WithAdjustedPValue(p))];
}
