using System.Globalization;
using System.Xml.Linq;
using NonparamPS.Engine;
using static NonparamPS.Plots.Tests.Examples;

namespace NonparamPS.Plots.Tests;

public class HtmlReportTests
{
    [Fact]
    public void It_has_every_row_conclusion_and_warning_and_nothing_active()
    {
        StatResult[] results = [.. All["Comparisons"](), .. All["Quantiles"](), .. RenderingTests.Awkward()];
        var page = XDocument.Parse(HtmlReport.Render(Reported(results) with { Title = "</title><b>" }, PlotKind.Auto));
        var paragraphs = Named(page, "p").Select(paragraph => paragraph.Value).ToList();
        Assert.Equal("</title><b>", Named(page, "h1").Single().Value);
        Assert.Equal(results.Length, Named(page, "tbody").Count);
        Assert.Contains(((TestResult)results[0]).Conclusion, paragraphs);
        Assert.Contains("Warning: " + results[5].Caution, paragraphs);
        Assert.Contains(RenderingTests.AwkwardLabels[0], Named(page, "td").Select(cell => cell.Value));
        Assert.NotEmpty(Named(page, "figure"));
        Assert.DoesNotContain(page.Descendants(), element => element.Name.LocalName is "script" or "link" or "b");
        Assert.DoesNotContain(page.Descendants().Attributes(), attribute => attribute.Name.LocalName is "src" or "href");
    }

    [Fact]
    public void The_forest_plot_puts_the_change_and_the_margin_on_one_scale()
    {
        var page = Page(PlotKind.Auto, Scaled("/a", 1.2));
        static double Place(XElement mark, string name) =>
            double.Parse(mark.Attribute(name).Value.TrimEnd('%'), CultureInfo.InvariantCulture);
        var zero = Place(Named(page, "line")[0], "x1");
        var marginEnd = Place(Named(page, "rect")[0], "x") + Place(Named(page, "rect")[0], "width");
        Assert.Equal(20.0 / 5, (Place(Named(page, "circle").Single(), "cx") - zero) / (marginEnd - zero), 0.05);
    }

    [Fact]
    public void An_unbounded_interval_ends_in_arrows() =>
        Assert.Equal(2, Named(Page(PlotKind.Auto, Scaled("/a", 1.2, n: 2)), "path").Count);

    [Fact]
    public void A_change_from_zero_is_given_in_the_unit()
    {
        var zeros = Sample(0, 0, 0, 0, 0, 0) with { Origin = Elapsed };
        var sevens = Sample(7, 7, 7, 7, 7, 7) with { Origin = Elapsed };
        var page = Page(PlotKind.Auto, Comparison.Compare(sevens, zeros, default(Margin), Options));
        Assert.Contains("+7 ms", Named(page, "td").Select(cell => cell.Value));
        Assert.Empty(Named(page, "circle"));
    }

    [Fact]
    public void A_result_that_cannot_be_drawn_keeps_its_row()
    {
        var page = Page(PlotKind.Series, [.. All["Counts"](), .. All["Runs"]()]);
        Assert.Equal(2, Named(page, "tbody").Count);
        Assert.Single(Named(page, "figure"));
        Assert.Contains("Kinds that fit: NullDistribution, Bar.", page.Root.Value);
    }

    [Fact]
    public void A_long_table_states_its_cap()
    {
        var page = Page(PlotKind.Auto, [.. EmpiricalCdf.Points(Latencies(2500), 0.95)]);
        Assert.Equal(1000, Named(page, "tbody").Count);
        Assert.Contains("first 1,000 of 2,500 rows", page.Root.Value);
    }

    private static XDocument Page(PlotKind kind, params StatResult[] results) =>
        XDocument.Parse(HtmlReport.Render(Reported(results), kind));

    private static List<XElement> Named(XDocument page, string name) => [.. page.Descendants().Where(item => item.Name.LocalName == name)];
}
