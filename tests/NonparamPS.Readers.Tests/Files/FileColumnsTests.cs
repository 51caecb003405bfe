namespace NonparamPS.Readers.Tests;

public class FileColumnsTests
{
    [Theory]
    [InlineData("Title\n\nn;ms\na;1\n", "n ms")]
    [InlineData("a,1\nb,2\n", "Column1 Column2")]
    [InlineData("n,d\na,\"{\"\"ms\"\":1}\"\n", "n d d.ms")]
    [InlineData("metric_name,metric_value\nvus,1\n", "metric_name metric_value vus")]
    [InlineData("#Fields: n ms\na 1\n", "n ms")]
    [InlineData("""{"r":[{"n":"a","times":[1,2]}],"t":{"ms":1}}""", "r.n r.times t.ms")]
    [InlineData("""{"r":[{"values":[[1767261600,"1"]]}]}""", "r.values timestamp")]
    [InlineData("""{"d":{"Ticks":1,"TotalMilliseconds":0}}""", "d.Ticks d.TotalMilliseconds d")]
    [InlineData("call from 192.0.2.1: took=12ms\n", "took")]
    [InlineData("""<r><t n="a"><ms>1</ms></t></r>""", "n ms")]
    [InlineData("n   ms\n-   --\na b  1\n", "n ms")]
    [InlineData("a  b\n1  2\n\nc  d\n3  4\n", "a b c d")]
    [InlineData("n=a ms=1\n", "n ms")]
    [InlineData("n  : a\nms : 1\n", "n ms")]
    [InlineData("BenchmarkA 10 5 ns/op\n", "name iterations ns/op")]
    [InlineData("1\n2\n", "")]
    [InlineData("10:00:01 started, with luck\n10:00:02 stopped, at last\n", "")]
    [InlineData("{\"ms\":1}\n{\"a\":oops}\n", "ms")]
    [InlineData("\u0001\u0002\u0003\u0004", "")]
    public void Completion_offers_the_names_of_any_format(string text, string expected)
    {
        using var file = new TestFile(text);
        Assert.Equal(expected, string.Join(" ", FileColumns.List(file.Path, new FileRequest([]))));
    }
}
