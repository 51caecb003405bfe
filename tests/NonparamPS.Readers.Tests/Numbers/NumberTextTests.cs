using System.Globalization;
using CsCheck;

namespace NonparamPS.Readers.Tests;

public class NumberTextTests
{
    private const double None = double.NaN;

    [Theory]
    [InlineData("-12", -12, -12)]
    [InlineData(" +5 ", 5, 5)]
    [InlineData(".5", 0.5, None)]
    [InlineData("1,5E+3", None, 1500)]
    [InlineData("1,234", 1234, 1.234)]
    [InlineData("1.234", 1.234, 1234)]
    [InlineData("0,234", None, 0.234)]
    [InlineData("1234,567", None, 1234.567)]
    [InlineData("1,234,567", 1234567, None)]
    [InlineData("1.234,5", None, 1234.5)]
    [InlineData("1'234.5", 1234.5, None)]
    [InlineData("1\u00A0234,5", None, 1234.5)]
    [InlineData("\u22123", -3, -3)]
    [InlineData("\uFF0D\uFF11\uFF12\uFF0E\uFF15", -12.5, None)]
    public void A_number_has_a_meaning_for_each_decimal_mark(string text, double withPoint, double withComma) =>
        Assert.Equal(new(ReadingKind.Number, withPoint, withComma), NumberText.Read(text));

    [Theory]
    [InlineData("1 2")]
    [InlineData("1,23,4")]
    [InlineData("10.0.0.1")]
    [InlineData("0x10")]
    [InlineData("--1")]
    [InlineData(".")]
    [InlineData("1e")]
    [InlineData("1e999")]
    [InlineData("1e-999")]
    [InlineData("Infinity")]
    [InlineData("2024-03-01")]
    [InlineData("1:30")]
    [InlineData("00:60:00")]
    [InlineData("1.24:00:00")]
    public void Other_text_is_invalid(string text) => Assert.Equal(ReadingKind.Invalid, NumberText.Read(text).Kind);

    [Theory]
    [InlineData("-")]
    [InlineData(" n/a ")]
    [InlineData("NULL")]
    public void Markers_are_told_from_blanks(string text) =>
        Assert.Equal((ReadingKind.Marker, ReadingKind.Blank), (NumberText.Read(text).Kind, NumberText.Read(" ").Kind));

    [Theory]
    [InlineData("00:00:01.5", 1500)]
    [InlineData("0:00:01,5", 1500)]
    [InlineData("-00:01:00", -60_000)]
    [InlineData("25:00:00", 90_000_000)]
    [InlineData("1.01:00:00", 90_000_000)]
    [InlineData("00:00:00.0000001", 0.0001)]
    public void Durations_are_milliseconds(string text, double expected) =>
        Assert.Equal(Reading.Of(expected, ReadingKind.Duration), NumberText.Read(text));

    [Theory]
    [InlineData("1.234", "de-DE", 1234)]
    [InlineData("1 234,5", "fr-FR", 1234.5)]
    [InlineData("12,34,567.5", "en-IN", 1234567.5)]
    public void A_culture_leaves_one_meaning(string text, string culture, double expected) =>
        Assert.Equal(Reading.Of(expected), NumberText.Read(text, CultureInfo.GetCultureInfo(culture).NumberFormat));

    // .NET Framework's own parser gives the neighbour of this double, so it is no oracle there.
    [Theory]
    [InlineData("0.000819254")]
    [InlineData("8.19254e-4")]
    [InlineData("0.000819254000000000000000")]
    public void Every_way_of_writing_a_decimal_gives_the_nearest_double(string text) =>
        Assert.Equal(0.000819254, NumberText.Read(text).WithPoint);

#if NET
    [Fact]
    public void Decimals_are_rounded_as_the_runtime_rounds_them() =>
        Gen.Select(Gen.Long[-99_999_999_999_999_999, 99_999_999_999_999_999], Gen.Int[0, 16], Gen.Int[0, 12])
            .Sample(
                (digits, dropped, scale) =>
                {
                    var text = (digits / (long)Math.Pow(10, dropped) / (decimal)Math.Pow(10, scale)).ToString(CultureInfo.InvariantCulture);
                    Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), NumberText.Read(text).WithPoint);
                },
                iter: 5000
            );
#endif
}
