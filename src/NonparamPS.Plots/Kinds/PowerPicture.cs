using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Power against sample size: the results as dots on each test's approximate curve.</summary>
internal static class PowerPicture
{
    /// <summary>Sizes that differ by more than this factor get a logarithmic axis.</summary>
    private const double WidestLinear = 30;

    public static Picture Of(Subject subject)
    {
        var all = subject
            .Results.Cast<PowerResult>()
            .GroupBy(result => (result.Test, result.Shift, result.Unit, result.Alpha, result.Alternative))
            .ToList();
        var studies = all.Take(Caps.Curves).ToList();
        var sizes = studies.SelectMany(study => study).Select(result => (double)result.SampleSize).ToList();
        var scale = new Scale(IsLogarithmic: sizes.Max() > WidestLinear * sizes.Min(), Knee: 0);
        var x = Axis.Over("Sample size", [Math.Max(1, sizes.Min() / 4), 1.5 * sizes.Max()], scale) with { IsWhole = true };
        var y = Axis.Over("Power: the chance of finding the shift", [0, 1]);
        var settingsDiffer = studies.Select(study => (study.Key.Alpha, study.Key.Alternative)).Distinct().Count() > 1;
        var curves = new List<Layer>();
        var dots = new List<Layer>();
        foreach (var (study, pen) in studies.Zip(Pen.Palette, (study, pen) => (study, pen)))
        {
            var power = study.First().Evidence!.PowerCurve!;
            var curve = x.Sweep().Select(size => new Point(size, power(size)));
            var results = study.OrderBy(result => result.SampleSize).Select(result => new Point(result.SampleSize, result.Power));
            curves.Add(Layer.Line(pen.WithGlyphOf(Pen.Link), "large-sample approximation", [.. curve]));
            dots.Add(Layer.Dots(pen.Heavy(), Name(study.First(), settingsDiffer), Thinning.Path(results, x, y)));
        }

        return new Picture("Power", x, y, [.. curves, .. dots]).Noting(Caps.Note(Caps.Curves, all.Count, "curves"));
    }

    private static string Name(PowerResult result, bool withSettings)
    {
        var settings = withSettings ? $", {result.Alternative}, alpha {Words.Given(result.Alpha)}" : "";
        return $"{result.Test}, shift {Words.Amount(result.Shift, result.Unit)}{settings}";
    }
}
