using System.Globalization;
using System.Text;

namespace NonparamPS.Readers;

/// <summary>Finds encodings by the names PowerShell and .NET give them, without registering a provider for the whole process.</summary>
internal static class EncodingName
{
    public static Encoding BigEndianUtf32 => Find(12001);

    public static Encoding Western => Find(1252);

    /// <summary>The legacy code page of Windows or, elsewhere, of the current culture.</summary>
    public static Encoding Ansi => Legacy(SystemCodePages.Ansi) ?? Western;

    public static Encoding Parse(string name)
    {
        name = name.Trim();
        try
        {
            return name.Replace("-", "").Replace("_", "").ToUpperInvariant() switch
            {
                "UTF8" or "UTF8BOM" or "UTF8NOBOM" => Encoding.UTF8,
                "UNICODE" or "UTF16" or "UTF16LE" => Encoding.Unicode,
                "BIGENDIANUNICODE" or "UTF16BE" => Encoding.BigEndianUnicode,
                "UTF32" or "UTF32LE" => Encoding.UTF32,
                "BIGENDIANUTF32" or "UTF32BE" => BigEndianUtf32,
                "LATIN1" => Find(28591),
                "ANSI" => Ansi,
                "DEFAULT" => Encoding.Default,
                "OEM" => Legacy(SystemCodePages.Oem) ?? Find(437),
                var other when CodePageIn(other) is > 0 and var codePage => Find(codePage),
                _ => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new ReadException(
                ReadError.InvalidEncoding,
                $"'{name}' is not a known encoding. Give utf8, unicode, bigendianunicode, utf32, ascii, latin1, ansi, oem, or a code page such as windows-1252 or 932.",
                error
            );
        }
    }

    private static int CodePageIn(string name)
    {
        string[] prefixes = ["CP", "WINDOWS"];
        var prefix = Array.Find(prefixes, start => name.AsSpan().Begins(start)) ?? "";
        var digits = name.Substring(prefix.Length);
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var codePage) ? codePage : 0;
    }

    private static Encoding? Legacy(int codePage) => CodePagesEncodingProvider.Instance.GetEncoding(codePage);

    private static Encoding Find(int codePage) => Legacy(codePage) ?? Encoding.GetEncoding(codePage);
}
