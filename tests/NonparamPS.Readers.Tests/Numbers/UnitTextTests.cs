namespace NonparamPS.Readers.Tests;

/// <summary>The expected values follow from the definitions of the units.</summary>
public class UnitTextTests
{
    [Theory]
    [InlineData("26.4 ns", 0.0000264)]
    [InlineData("1,234.5 ns", 0.0012345)]
    [InlineData("7\u00B5s", 0.007)]
    [InlineData("7\u00A0\u03BCs", 0.007)]
    [InlineData("1.1 s", 1100)]
    [InlineData("-1.5e-3s", -1.5)]
    [InlineData("2 min", 120_000)]
    [InlineData("1h 2m3.5s", 3_723_500)]
    [InlineData("0m1.52s", 1520)]
    [InlineData("12:01.5", 721_500)]
    public void A_duration_is_in_milliseconds(string text, double expected)
    {
        var reading = NumberText.Read(text.AsSpan());
        Assert.Equal((ReadingKind.Duration, expected), (reading.Kind, reading.WithPoint));
    }

    [Theory]
    [InlineData("5m")]
    [InlineData("1d")]
    [InlineData("3 Mb")]
    [InlineData("2M")]
    [InlineData("30s1m")]
    [InlineData("1KB2B")]
    [InlineData("1s-5ms")]
    [InlineData("ms")]
    [InlineData("1e308h")]
    public void A_doubtful_or_malformed_quantity_is_refused(string text) =>
        Assert.Equal(ReadingKind.Invalid, NumberText.Read(text.AsSpan()).Kind);
}
