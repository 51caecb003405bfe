namespace NonparamPS.Readers;

/// <summary>Recognizes files that are not text.</summary>
internal static class BinaryFormats
{
    /// <summary>What the file is and what to do about it, or null if its first bytes mean nothing.</summary>
    public static string? Describe(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..] =>
                "it is a zip archive. Extract it.",
            [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                "it is an old or encrypted Excel workbook, or another Office file. Save it as xlsx without a password, or as CSV.",
            [0x50, 0x41, 0x52, 0x31, 0x15, ..] => "it is a Parquet file. Export it as CSV.",
            [0x25, 0x50, 0x44, 0x46, 0x2D, ..] => "it is a PDF document. Export the data as CSV.",
            [0x37, 0x7A, 0xBC, 0xAF, ..]
            or [0xFD, 0x37, 0x7A, 0x58, ..]
            or [0x28, 0xB5, 0x2F, 0xFD, ..]
            or [0x42, 0x5A, 0x68, _, 0x31, 0x41, ..] =>
                "it is compressed with 7-Zip, xz, Zstandard or bzip2. Extract it, or compress it with gzip.",
            [0x1F, 0x8B, ..] => "it is compressed twice. Extract it.",
            _ when start.Length > 262 && start.Slice(256).StartsWith("\0ustar"u8) => "it is a tar archive. Extract it.",
            _ => null,
        };

    /// <summary>A tenth of random bytes are control characters; text has next to none but white space and colour codes.</summary>
    public static bool HasManyControls(ReadOnlySpan<char> text, char? delimiter)
    {
        var controls = 0;
        foreach (var character in text)
        {
            controls += character is < ' ' and not ('\t' or '\n' or '\f' or '\e') && character != delimiter ? 1 : 0;
        }

        return controls > 1 + (text.Length / 25);
    }
}
