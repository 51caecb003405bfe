using System.Text;

namespace NonparamPS.Commands;

/// <summary>Checks and converts the arguments that say how files are written.</summary>
internal static class FileArguments
{
    public static FileRequest Request(string? delimiter, object? encoding, string?[]? header) =>
        new([])
        {
            Delimiter = delimiter switch
            {
                null => null,
                [var only] => only,
                "\\t" => '\t',
                _ => throw AnalysisException.InvalidParameter("-Delimiter takes one character."),
            },
            Encoding = Cells.Unwrap(encoding) switch
            {
                null => null,
                Encoding known => known,
                var name => EncodingName.Parse(LanguagePrimitives.ConvertTo<string>(name)),
            },
            Header = header is null ? null : Names(header),
        };

    private static List<string> Names(string?[] header)
    {
        List<string> names = [.. header.Select(name => name?.Trim() ?? "")];
        return names.Count > 0 && !names.Contains("") && names.Distinct(StringComparer.OrdinalIgnoreCase).Count() == names.Count
            ? names
            : throw AnalysisException.InvalidParameter("-Header takes a different name for each column, as in -Header status, ms.");
    }
}
