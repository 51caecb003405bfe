using NonparamPS.Engine;
using static NonparamPS.Plots.Tests.Examples;

namespace NonparamPS.Plots.Tests;

/// <summary>The changes are planted, so the expected places follow from the data.</summary>
public class ComparisonPictureTests
{
    [Fact]
    public void A_forest_plot_runs_from_the_highest_change_to_the_lowest_inside_one_margin()
    {
        var picture = Only(PlotKind.Forest, Scaled("/same", 1), Scaled("/faster", 0.5), Scaled("/slower", 1.2));
        Assert.Equal([new("/slower", "+20%"), new("/same", "0%"), new Row("/faster", "-50%")], picture.Y.Rows);
        Assert.Equal(20, picture.Labelled("higher").Points[0].X, 0.1);
        Assert.Equal(-50, picture.Labelled("lower").Points[0].X, 0.1);
        Assert.Equal([-5, 5], picture.Labelled("margin").Points.Select(point => Math.Round(point.X, 9)).Distinct());
    }

    [Fact]
    public void A_huge_change_leaves_room_for_the_margin()
    {
        var axis = Only(PlotKind.Forest, Scaled("/same", 1), Scaled("/broken", 100)).X;
        Assert.InRange(axis.Share(5) - axis.Share(-5), 0.05, 1);
    }

    [Fact]
    public void Of_many_comparisons_those_that_differ_are_kept()
    {
        var picture = Only(PlotKind.Forest, [.. Enumerable.Range(0, 100).Select(i => Scaled($"g{i}", i == 77 ? 0.8 : 1, n: 8))]);
        Assert.Equal("g77", picture.Y.Rows[^1].Name);
        Assert.Contains("30 of 100", picture.Note);
    }

    [Theory]
    [InlineData(PlotKind.Box, "baseline", "middle half")]
    [InlineData(PlotKind.Dots, "baseline", "values")]
    [InlineData(PlotKind.Ecdf, "v1", "v2")]
    public void The_baseline_differs_by_colour_and_by_glyph(PlotKind kind, string baseline, string sample)
    {
        var picture = Only(kind, Scaled("/a", 1.2));
        Assert.Equal(Pen.Baseline.Colour, picture.Labelled(baseline).Pen.Colour);
        Assert.NotEqual(Pen.Baseline.Colour, picture.Labelled(sample).Pen.Colour);
        Assert.NotEqual(picture.Labelled(baseline).Pen.AsciiGlyph, picture.Labelled(sample).Pen.AsciiGlyph);
    }

    [Fact]
    public void Where_all_pairs_are_compared_none_is_the_baseline() =>
        Assert.DoesNotContain(Only(PlotKind.Box, All["Dunn"]()).Layers, layer => layer.Label == "baseline");

    [Fact]
    public void Rates_are_bars_in_percent_and_change_by_points()
    {
        var rates = All["Rates"]();
        var picture = Only(PlotKind.Auto, rates);
        Assert.Equal(1, picture.Labelled("baseline").Points.Max(point => point.X), 9);
        Assert.Equal(4.5, picture.Labelled("rate").Points.Max(point => point.X), 9);
        Assert.Equal(3.5, Only(PlotKind.Forest, rates).Labelled("higher").Points[0].X, 9);
        Assert.Equal(
            "The rate of Status >= 500 rose by about 3.5 percentage points, from 1% (v1) to 4.5% (v2).",
            Reported(rates).Answer.Statements[0].Text
        );
    }

    [Theory]
    [InlineData("Rates")]
    [InlineData("Binomial")]
    public void No_chart_calls_an_error_a_success(string example) =>
        Assert.DoesNotContain("success", SvgRenderer.Render(EveryPicture(All[example]()), 800, 400), StringComparison.OrdinalIgnoreCase);

    [Fact]
    public void A_compared_quantile_is_a_bar_between_the_two_curves()
    {
        var plan = new ComparisonPlan(default, Options) { Quantile = 0.25 };
        var result = Comparison.Compare(Sample(10, 20, 30, 40, 50), Sample(1, 2, 3, 4, 5), plan);
        Assert.Equal([new(2, 0.25), new(20, 0.25)], Only(PlotKind.Ecdf, result).Labelled("P25").Points);
    }

    [Fact]
    public void Each_run_is_a_dot()
    {
        var picture = Only(PlotKind.Auto, All["RunBy"]());
        Assert.Equal([10, 20, 30, 40, 50, 60], picture.Labelled("baseline").Points.Select(point => point.X));
        Assert.Equal([15, 30, 45, 60, 75, 90], picture.Labelled("runs").Points.Select(point => point.X));
    }

    [Fact]
    public void Blocks_of_any_size_share_an_axis_of_percent()
    {
        var picture = Only(PlotKind.Auto, All["BlockBy"]());
        Assert.Equal([50, 50, 50, 50, 50, 50], picture.Labelled("v2").Points.Select(point => point.X));
        Assert.Equal("elapsed rose by about 50% across 6 blocks (v2 against v1).", Reported(All["BlockBy"]()).Answer.Statements[0].Text);
    }

    [Fact]
    public void A_null_distribution_as_a_cdf_rises_by_its_probabilities()
    {
        // Three tosses of a fair coin.
        var picture = Only(PlotKind.Ecdf, [.. new NullSpec(TestStatistic.Sign, [3]).Table().Points()]);
        Assert.Equal([0, 0.125, 0.5, 0.875, 1], picture.Labelled("exact").Points.Select(point => Math.Round(point.Y, 12)).Distinct());
        Assert.Equal(0.5, picture.Labelled("normal approximation").Points.Single(point => point.X == 1.5).Y, 12);
    }
}
