using System.Text;
using System.Text.Json;

namespace NonparamPS.Readers;

/// <summary>Spells out a wildcard, or the lack of a name, that can only mean a path through a list: lists are entered by name alone.</summary>
internal static class JsonWildcards
{
    private const int HeadLength = 1 << 18;

    public static FileRequest Resolve(TextSource source, FileRequest request)
    {
        if (request.Columns.All(column => column is { HasWildcard: false }))
        {
            return request;
        }

        var leaves = LeavesOfFirstRecord(source.Peek(HeadLength), request);
        return request with { Columns = [.. request.Columns.Select(column => Resolve(column, leaves, source.Report))] };
    }

    private static ColumnName? Resolve(ColumnName? column, IReadOnlyList<JsonField> leaves, FileReport report)
    {
        List<JsonField> fits = [.. leaves.Where(field => column is null || column.Fits(field.Path!))];
        if (fits.Count == 0 || fits.Exists(field => !field.IsInList))
        {
            return column;
        }

        if (fits.Count == 1)
        {
            return new ColumnName(fits[0].Path!);
        }

        var paths = fits.Select(field => field.Path!);
        throw column is null
            ? report.NotFound(null, paths)
            : report.Error(
                ReadError.AmbiguousProperty,
                $"'{column.Text}' matches {fits.Count} paths: {ColumnName.List(paths)}. Give a name that matches only one."
            );
    }

    private static IReadOnlyList<JsonField> LeavesOfFirstRecord(ReadOnlySpan<char> head, FileRequest request)
    {
        var fields = new JsonFields(request);
        var bytes = Encoding.UTF8.GetBytes(head.Slice(Math.Max(0, head.IndexOf('{'))).ToArray());
        var json = new Utf8JsonReader(bytes, isFinalBlock: false, new JsonReaderState(JsonValues.Options));
        try
        {
            if (json.Read() && json.TokenType == JsonTokenType.StartObject)
            {
                fields.Explore(json, fields.Root, isInList: false);
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The reader proper will mend the fault or report it with its line.
        }

        return fields.Leaves;
    }
}
