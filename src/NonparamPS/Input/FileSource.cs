using System.Text;

namespace NonparamPS.Commands;

/// <summary>Finds the files that -Path and -LiteralPath name, and streams their records to a collector.</summary>
internal sealed record FileSource(string? Delimiter, object? Encoding, string? Pattern)
{
    /// <summary>Each file once; those that one wildcard matches in order of name.</summary>
    public static IReadOnlyList<string> Resolve(PathIntrinsics paths, string?[] wildcards, string?[] literals) =>
        [.. wildcards.SelectMany(path => Expand(paths, path)).Concat(literals.Select(path => Literal(paths, path))).Distinct()];

    public static string Literal(PathIntrinsics paths, string? path)
    {
        try
        {
            var resolved = paths.GetUnresolvedProviderPathFromPSPath(
                string.IsNullOrWhiteSpace(path) ? throw NotFound("A path is empty.") : path,
                out var provider,
                out _
            );
            return provider.Name == "FileSystem" ? resolved : throw NotFound($"'{path}' is not in the file system.");
        }
        catch (Exception failure) when (failure is SessionStateException or ArgumentException or NotSupportedException)
        {
            throw NotFound(failure.Message);
        }
    }

    /// <summary>Returns what the user should be told about the files.</summary>
    public List<FileWarning> Read(IReadOnlyList<string> files, Collector collector, CancellationToken cancellation)
    {
        var (fields, warnings) = (collector.Fields, new List<FileWarning>());
        var request = new FileRequest([.. fields.Where(field => field.Script is null).Select(field => field.Name)])
        {
            FirstOptional = fields.Take(collector.RequiredFields).Count(field => field.Script is null),
            WholeRecords = fields.Any(field => field.Script is not null),
            Delimiter = Delimiter switch
            {
                null => null,
                [var only] => only,
                "\\t" => '\t',
                _ => throw AnalysisException.InvalidParameter("-Delimiter takes one character."),
            },
            Encoding = Cells.Unwrap(Encoding) switch
            {
                null => null,
                Encoding known => known,
                var name => EncodingName.Parse(LanguagePrimitives.ConvertTo<string>(name)),
            },
            Pattern = Pattern,
            Cancellation = cancellation,
        };
        for (var i = 0; i < files.Count; i++)
        {
            using var reader = RecordReader.Open(files[i], request);
            var scripted = request.WholeRecords ? new FileRecord(reader, fields) : null;
            var activity = "Reading " + Path.GetFileName(files[i]);
            for (var rows = 1L; reader.Read(); rows++)
            {
                collector.Add(scripted is null ? reader : scripted.Load());
                if (rows % ProgressBar.RowsPerReport == 0)
                {
                    Work.Progress(activity, (i + reader.Progress) / files.Count);
                }
            }

            warnings.AddRange(reader.Warnings);
        }

        return warnings;
    }

    private static ReadException NotFound(string cause) => new(ReadError.PathNotFound, $"{cause} Check the path.");

    private static List<string> Expand(PathIntrinsics paths, string? path)
    {
        var literal = Literal(paths, path);
        if (File.Exists(literal))
        {
            return [literal];
        }

        if (!WildcardPattern.ContainsWildcardCharacters(path))
        {
            return [Literal(paths, WildcardPattern.Unescape(path))];
        }

        try
        {
            List<string> files =
            [
                .. paths
                    .GetResolvedProviderPathFromPSPath(path, out _)
                    .Where(File.Exists)
                    .OrderBy(file => file, StringComparer.OrdinalIgnoreCase),
            ];
            return files.Count > 0 ? files : throw NotFound($"No file matches '{path}'.");
        }
        catch (RuntimeException failure) when (failure is SessionStateException or WildcardPatternException)
        {
            throw NotFound(failure.Message);
        }
    }
}
