using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Power against sample size: the results as dots on each test's approximate curve.</summary>
internal static class PowerPicture
{
    public static Picture Of(Subject subject)
    {
        var all = subject
            .Results.Cast<PowerResult>()
            .GroupBy(result => (result.Test, result.Shift, result.Unit, result.Alpha, result.Alternative))
            .ToList();
        var studies = all.Take(Caps.Curves).ToList();
        var sizes = studies.SelectMany(study => study).Select(result => (double)result.SampleSize).ToList();
        var scale = new Scale(IsLogarithmic: sizes.Max() > 30 * sizes.Min(), Knee: 0);
        var x = Axis.Over("Sample size", [Math.Max(1, sizes.Min() / 4), 1.5 * sizes.Max()], scale) with { IsWhole = true };
        var y = Axis.Over("Power: the chance of finding the shift", [0, 1]);
        var settingsDiffer = studies.Select(study => (study.Key.Alpha, study.Key.Alternative)).Distinct().Count() > 1;
        string Name(PowerResult result) =>
            $"{result.Test}, shift {Words.Amount(result.Shift, result.Unit)}{(settingsDiffer ? $", {result.Alternative}, alpha {Words.Given(result.Alpha)}" : "")}";
        List<Layer> layers =
        [
            .. studies.Select(
                (study, i) =>
                    Layer.Line(
                        Pen.Palette[i] with
                        {
                            Glyph = Pen.Link.Glyph,
                            AsciiGlyph = Pen.Link.AsciiGlyph,
                        },
                        "large-sample approximation",
                        [.. x.Sweep().Select(size => new Point(size, study.First().Evidence!.PowerCurve!(size)))]
                    )
            ),
            .. studies.Select(
                (study, i) =>
                    Layer.Dots(
                        Pen.Palette[i] with
                        {
                            Thickness = Pen.Highlight.Thickness,
                        },
                        Name(study.First()),
                        Thinning.Path(
                            study.OrderBy(result => result.SampleSize).Select(result => new Point(result.SampleSize, result.Power)),
                            x,
                            y
                        )
                    )
            ),
        ];
        return new Picture("Power", x, y, layers).Noting(Caps.Note(Caps.Curves, all.Count, "curves"));
    }
}
