namespace NonparamPS.Commands;

internal static class FileColumns
{
    extension(RecordReader reader)
    {
        public bool IsNested => reader is JsonReader;
    }

    public static IReadOnlyList<string> List(string path, FileRequest format)
    {
        var names = new List<string>();
        try
        {
            using var reader = RecordReader.Open(path, format with { WholeRecords = true });
            for (var i = 0; i < 50 && reader.Read(); i++)
            {
                names.AddRange((reader.Whole() as KeyValuePair<string, object?>[] ?? []).Select(field => field.Key));
            }
        }
        catch (ReadException)
        {
            // Reading the file will say what is wrong.
        }

        return [.. names.Distinct()];
    }
}
