using System.Text;
using System.Xml.Linq;
using NonparamPS.Engine;
using static NonparamPS.Plots.Tests.Examples;

namespace NonparamPS.Plots.Tests;

public class ExtremeTests
{
    [Theory]
    [InlineData(new[] { 5.0 })]
    [InlineData(new[] { 0.0, 0, 0 })]
    [InlineData(new[] { double.MaxValue })]
    [InlineData(new[] { double.MinValue, 0, double.MaxValue })]
    [InlineData(new[] { double.MinValue, 1, 2, 3, 4, 5, double.MaxValue })]
    [InlineData(new[] { double.Epsilon, 2 * double.Epsilon, 3 * double.Epsilon })]
    [InlineData(new[] { double.Epsilon, 1e-300, 1e-100, 1, 1e100, 1e300 })]
    [InlineData(new[] { 1, 1.0000000000000002, 1.0000000000000004 })]
    [InlineData(new[] { 1.7e18, 1.7000000001e18, 1.7000000003e18 })]
    [InlineData(new[] { -1e9, -30, -20, -10, -5, -1 })]
    public void Any_magnitudes_can_be_drawn(double[] values)
    {
        var sample = Sample(values);
        var pictures = EveryPicture(
            new RankedValue { Evidence = new(sample) { Series = new(values) } },
            Smirnov.Test(sample, sample, Options)
        );
        Assert.InRange(pictures.Count, 8, 11);
        foreach (var picture in pictures)
        {
            Assert.DoesNotMatch("NaN|Infinity|∞", XDocument.Parse(SvgRenderer.Render([picture], 800, 500)).ToString());
            Assert.All(TerminalRenderer.Render(picture, 30, 10, colour: false, unicode: false), line => Assert.InRange(line.Length, 0, 30));
            Assert.Distinct(Ticks.Fitting(picture.X, 100, _ => 1).Select(tick => tick.Label));
        }
    }

    [Fact]
    public void A_million_points_give_small_pictures_that_keep_a_lone_outlier()
    {
        var series = Drifting(1_000_000, i => i switch { 654_321 => 50, 7 => 100, _ => 0 });
        var (result, outlier) = (RunsTest.Test(series, null, Options), series.Values[654_321]);
        AssertSmall(EveryPicture(result));
        Assert.Contains(Only(PlotKind.Series, result).Labelled("range").Points, point => point.Y == outlier);
        Assert.Contains(Only(PlotKind.QQ, result).Labelled("quantiles").Points, point => point.Y == outlier);
        Assert.Contains(Only(PlotKind.Box, result).Labelled("outliers").Points, point => point.X == outlier);
    }

    [Fact]
    public void Tallies_of_billions_give_small_pictures()
    {
        static Tally Heavy(int i) => Latencies(3000 + i, $"v{i}").Rebuild(value => value, _ => 5_000_000);
        AssertSmall(EveryPicture(Smirnov.Test(Heavy(0), Heavy(1), Options)));
        AssertSmall(EveryPicture([.. Enumerable.Range(0, 30).Select(i => Summary.Of(Heavy(i)))]));
    }

    [Fact]
    public void A_long_series_of_many_categories_is_small_and_counts_the_rest()
    {
        var random = new Random(1);
        var series = new Series([.. Enumerable.Range(0, 100_000).Select(_ => (double)random.Next(40))])
        {
            Categories = [.. Enumerable.Range(0, 40).Select(i => $"c{i}")],
        };
        var picture = Only(PlotKind.Auto, RunsTest.Test(series, null, Options));
        AssertSmall([picture]);
        Assert.Equal("11 others", picture.Y.Rows[^1].Name);
    }

    [Fact]
    public void Skewed_latencies_keep_a_readable_box_even_with_zeros()
    {
        var sample = Latencies(5000).Rebuild(value => Math.Floor(value * value / 3000));
        var axis = Only(PlotKind.Box, Summary.Of(sample)).X;
        Assert.Equal(0, sample.Minimum);
        Assert.Equal("elapsed (ms), log scale", axis.Title);
        Assert.InRange(axis.Share(sample.Quantile(0.75)) - axis.Share(sample.Quantile(0.25)), 0.1, 1);
    }

    private static void AssertSmall(List<Picture> pictures) =>
        Assert.All(pictures, picture =>
            Assert.InRange(Encoding.UTF8.GetByteCount(SvgRenderer.Render([picture], 1200, 800)), 1000, 160_000)
        );
}
