using static NonparamPS.Plots.Tests.Examples;

namespace NonparamPS.Plots.Tests;

/// <summary>The pictures of the tests of pairs, tables and several samples, on data small enough to work out by hand.</summary>
public class AssociationPictureTests
{
    [Fact]
    public void A_correlation_shows_each_value_against_its_partner()
    {
        var picture = Only(PlotKind.Auto, Correlated(new([5, 3, 9, 7]), i => 10 * i));
        Assert.Equal([new(0, 5), new(10, 3), new(20, 9), new(30, 7)], picture.Labelled("pairs").Points);
        Assert.Equal("bytes", picture.X.Title);
    }

    [Fact]
    public void The_medians_of_a_straight_relation_lie_on_it()
    {
        var picture = Only(PlotKind.Auto, Correlated(new([.. Enumerable.Range(0, 100).Select(i => 3.0 * i)]), i => i));
        var medians = picture.Labelled("median").Points;
        Assert.Equal(10, medians.Count);
        Assert.All(medians, point => Assert.Equal(3 * point.X, point.Y));
    }

    [Fact]
    public void A_rare_label_is_not_dwarfed_by_the_usual_one()
    {
        var picture = Only(PlotKind.Auto, All["Independence"]());
        double[] Ends(string label) =>
            [.. picture.Layers.Where(layer => layer.Label == label).Select(layer => Math.Round(layer.Points.Max(point => point.X), 9))];
        Assert.Equal(["500 in web01", "500 in web02"], picture.Y.Rows.Select(row => row.Name));
        Assert.Equal([1, 5], Ends("observed"));
        Assert.Equal([3, 3], Ends("if independent"));
        Assert.Contains("'200'", picture.Note);
    }

    [Fact]
    public void Friedman_shows_each_sample_against_the_first()
    {
        var picture = Only(PlotKind.Auto, All["Friedman"]());
        Assert.Equal([50], picture.Labelled("v2").Points.Select(point => point.X).Distinct());
        Assert.Equal([-50], picture.Labelled("v3").Points.Select(point => point.X).Distinct());
    }

    [Fact]
    public void A_test_of_spread_lines_the_medians_up()
    {
        var medians = Only(PlotKind.Auto, All["Fligner"]()).Layers.Where(layer => layer.Label == "median").ToList();
        Assert.Equal([0, 0, 0], medians.Select(median => Math.Round(median.Points[0].X, 9)));
    }

    [Fact]
    public void A_test_of_order_joins_the_medians_in_that_order() =>
        Assert.Equal(
            [Latencies(9).Median, Latencies(9, median: 500).Median, Latencies(9, median: 900).Median],
            Only(PlotKind.Auto, All["Jonckheere"]()).Labelled("order tested").Points.Select(point => point.X)
        );
}
