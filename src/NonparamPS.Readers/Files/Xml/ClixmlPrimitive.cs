using System.Globalization;
using System.Xml;

namespace NonparamPS.Readers;

/// <summary>The single values of CLIXML. One that cannot be read as its type stays text, for the number rules to refuse.</summary>
internal static class ClixmlPrimitive
{
    public static object? Read(string tag, string text) =>
        tag switch
        {
            "Nil" => null,
            "B" => text is "true" or "1",
            "TS" => Duration(text),
            "I64" when long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var whole) => whole,
            "By"
            or "SB"
            or "I16"
            or "U16"
            or "I32"
            or "U32"
            or "U64"
            or "Sg"
            or "Db"
            or "D" when NearestDouble.TryParse(text, out var number) => number,
            _ => XmlConvert.DecodeName(text),
        };

    private static object Duration(string text)
    {
        try
        {
            return XmlConvert.ToTimeSpan(text);
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return text;
        }
    }
}
