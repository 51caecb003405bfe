using NonparamPS.Engine;
using static NonparamPS.Plots.Tests.Examples;

namespace NonparamPS.Plots.Tests;

public class MarkTests
{
    [Theory]
    [InlineData(Alternative.TwoSided, 0.9, 0.9, 0.5)]
    [InlineData(Alternative.Greater, 0.9, 0.9, 0.5)]
    [InlineData(Alternative.Less, 0.2, 0.2, 0.5)]
    public void The_gap_from_a_law_lies_in_the_direction_tested(Alternative alternative, double at, double law, double sample)
    {
        var result = DistanceTests.Kolmogorov(Sample(0.1, 0.2, 0.9, 0.95), UnitUniform, Options with { Alternative = alternative });
        Assert.Equal([new(at, law), new(at, sample)], Only(PlotKind.Auto, result).Labelled("largest gap").Points);
        Assert.Equal(result.Statistic, Math.Abs(law - sample), 12);
    }

    [Theory]
    [InlineData(Alternative.Greater, 4, 0.25, 1)]
    [InlineData(Alternative.Less, 0, 0.25, 0)]
    public void The_gap_between_two_samples_lies_in_the_direction_tested(
        Alternative alternative,
        double at,
        double sample,
        double reference
    )
    {
        var result = Smirnov.Test(Sample(0, 5, 6, 7), Sample(1, 2, 3, 4), Options with { Alternative = alternative });
        Assert.Equal([new(at, sample), new(at, reference)], Only(PlotKind.Auto, result).Labelled("largest gap").Points);
    }

    [Fact]
    public void The_band_has_the_reach_of_its_confidence()
    {
        var band = Only(PlotKind.Auto, [.. EmpiricalCdf.Points(Latencies(50), 0.9)]).Labelled("90% band");
        Assert.Equal(EmpiricalCdf.BandReach(50, 0.9), band.Points[^1].Y);
    }

    [Fact]
    public void A_quantile_interval_spans_its_bounds_and_an_infinite_one_reaches_the_edge()
    {
        var interval = Quantile(Latencies(100), 0.99);
        var picture = Only(PlotKind.Auto, interval);
        Assert.Equal([new(interval.Lower, 0.99), new(double.PositiveInfinity, 0.99)], picture.Labelled("P99").Points);
        Assert.Equal(1, picture.X.Share(interval.Upper));
    }

    [Fact]
    public void The_value_under_test_is_shown_even_far_from_the_data()
    {
        var picture = Only(PlotKind.Auto, SignTest.Test(Sample(1, 2, 3), 50, default, Options));
        Assert.All(picture.Labelled("median under test: 50").Points, point => Assert.Equal(50, point.X));
        Assert.True(picture.X.Shows(50));
    }

    [Fact]
    public void Quantiles_are_paired_with_the_law_or_the_reference()
    {
        var fit = DistanceTests.Kolmogorov(Sample(0.1, 0.2), UnitUniform, Options);
        Assert.Equal([new(0.25, 0.1), new(0.75, 0.2)], Only(PlotKind.QQ, fit).Labelled("quantiles").Points.OrderBy(point => point.X));
        var pair = Smirnov.Test(Sample(10, 20, 30), Sample(1, 3), Options);
        Assert.Equal([new(1, 10), new(2, 20), new(3, 30)], Only(PlotKind.QQ, pair).Labelled("quantiles").Points.OrderBy(point => point.X));
    }

    [Fact]
    public void The_lattice_path_goes_up_for_the_sample_and_diagonally_through_a_tie() =>
        Assert.Equal(
            [new(0, 0), new(0, 1), new(1, 2), new(2, 2)],
            Only(PlotKind.LatticePath, Smirnov.Test(Sample(1, 2), Sample(2, 3), Options)).Labelled("path").Points
        );

    [Fact]
    public void Whiskers_end_at_the_last_values_inside_the_fences()
    {
        var picture = Only(PlotKind.Auto, Summary.Of(Sample(-40, 2, 3, 4, 5, 6, 7, 12, 14)));
        Assert.Equal([2, 12], picture.Labelled("usual range").Points.Select(point => point.X));
        Assert.Equal([3, 7], picture.Labelled("middle half").Points.Select(point => point.X).Distinct());
        Assert.Equal([-40, 14], picture.Labelled("outliers").Points.Select(point => point.X));
    }

    [Fact]
    public void The_trend_of_a_straight_series_is_that_line() =>
        Assert.All(Only(PlotKind.Auto, MannKendall.Test(new([3, 5, 7, 9, 11]), Options)).Labelled("trend: 2 per").Points, point =>
            Assert.Equal(1 + (2 * point.X), point.Y, 9)
        );

    [Fact]
    public void A_change_point_parts_the_two_medians()
    {
        var picture = Only(PlotKind.Auto, Pettitt.Test(new([1, 3, 2, 11, 13, 12]), Options));
        Assert.Equal([new(1, 2), new(3, 2)], picture.Labelled("median before").Points);
        Assert.Equal([new(4, 12), new(6, 12)], picture.Labelled("median after").Points);
        Assert.Equal(3.5, picture.Labelled("likeliest change").Points[0].X);
    }

    [Fact]
    public void A_rise_and_its_recovery_are_three_segments()
    {
        var layers = Only(PlotKind.Auto, All["Changes"]()).Layers;
        var medians = layers.Where(layer => layer.Label == "median between changes").ToList();
        Assert.Equal([1, 30, 31, 60, 61, 90], medians.SelectMany(median => median.Points).Select(point => point.X));
        Assert.Equal([false, true, false], medians.Select(median => median.Points[0].Y > 200));
        Assert.Equal([30.5, 60.5], layers.Where(layer => layer.Pen == Pen.Upright).Select(cut => cut.Points[0].X));
    }

    [Fact]
    public void Runs_are_split_by_the_threshold()
    {
        var picture = Only(PlotKind.Auto, RunsTest.Test(new([1, 9, 5, 8]), 5, Options));
        Assert.Equal([new(2, 9), new(4, 8)], picture.Labelled("above").Points);
        Assert.Equal([new(1, 1)], picture.Labelled("below").Points);
    }

    [Fact]
    public void Critical_values_are_marked_on_the_exact_distribution()
    {
        var picture = Only(PlotKind.Auto, All["CriticalValue"]());
        Assert.Equal(8, picture.Labelled("reject at or below").Points[0].X);
        Assert.Equal(47, picture.Labelled("reject at or above").Points[0].X);
        Assert.Equal(1, picture.Layers.Where(layer => layer.Label == "exact").Sum(bar => bar.Points[1].Y), 12);
        Assert.Equal(1, picture.Labelled("normal approximation").Points.Sum(point => point.Y), 0.01);
    }

    [Fact]
    public void A_simulated_null_shows_the_observed_statistic()
    {
        var result = (TestResult)All["MannKendall"]()[0];
        Assert.Equal(result.Statistic, Only(PlotKind.NullDistribution, result).Labelled("observed").Points[0].X);
    }

    [Fact]
    public void Bars_show_observed_against_expected()
    {
        var layers = Only(PlotKind.Auto, All["Counts"]()).Layers;
        Assert.Equal([120, 95, 143, 42], layers.Where(layer => layer.Label == "observed").Select(bar => bar.Points.Max(point => point.X)));
        Assert.Equal([100, 100, 100, 100], layers.Where(layer => layer.Label == "expected").Select(mark => mark.Points[0].X));
    }

    [Fact]
    public void Power_has_one_curve_and_one_set_of_dots_for_each_test()
    {
        var picture = Only(PlotKind.Auto, All["Power"]());
        Assert.Equal(2, picture.Layers.Count(layer => layer.Shape == Shape.Line));
        Assert.Equal([10, 30, 60], picture.Labelled("SignedRank").Points.Select(point => point.X));
    }
}
