using System.Text.Json;

namespace NonparamPS.Readers;

/// <summary>Picks the wanted cells out of each JSON record.</summary>
internal sealed class JsonColumns(FileRequest request, FileReport report)
{
    /// <summary>Records may use ids as names, so the fields remembered between records are bounded.</summary>
    private const int MostRememberedCharacters = 500_000;
    private const int CostOfField = 32;
    private readonly JsonField root = new();
    private readonly List<string> paths = [];
    private readonly Choice[] choices = new Choice[request.Columns.Count];
    private readonly JsonValues values = new();
    private int remembered;

    public CellStore Cells { get; } = new(request.Columns.Count);

    public bool HasAllRequired => choices.Take(request.FirstOptional).All(choice => choice.Found);

    /// <summary>Reads one record; false if the text ends before it does.</summary>
    public bool TryRead(ref Utf8JsonReader json)
    {
        Cells.Rewind();
        for (var column = 0; column < choices.Length; column++)
        {
            Cells[column] = Cell.Absent;
            choices[column].Match = JsonMatch.None;
        }

        return json.Read() && (json.TokenType == JsonTokenType.StartObject ? TryReadObject(ref json, root) : TryReadBareValue(ref json));
    }

    /// <summary>A wildcard, or no name at all, must mean the same one field in every record.</summary>
    public void RequireUnambiguous(long line)
    {
        for (var column = 0; column < choices.Length; column++)
        {
            ref var choice = ref choices[column];
            if (choice.Match == JsonMatch.None)
            {
                continue;
            }

            choice.Found = true;
            if (
                choice.Match <= JsonMatch.Wildcard
                && !string.Equals(choice.Settled ??= choice.Path, choice.Path, StringComparison.OrdinalIgnoreCase)
            )
            {
                choice.Rival = choice.Settled;
            }

            if (choice.Rival is not null)
            {
                throw request.Columns[column] is { } name
                    ? report.Error(
                        ReadError.AmbiguousProperty,
                        line,
                        $"'{name.Text}' matches both {choice.Rival} and {choice.Path}. Give a name that matches only one."
                    )
                    : report.NotFound(null, paths);
            }
        }
    }

    public void RequireAllFound()
    {
        var lacking = Array.FindIndex(choices, choice => !choice.Found);
        if (lacking >= 0 && lacking < request.FirstOptional && request.Columns[lacking] is { } name)
        {
            throw report.NotFound(name, paths);
        }
    }

    private bool TryReadBareValue(ref Utf8JsonReader json)
    {
        for (var column = 0; column < choices.Length; column++)
        {
            if (request.Columns[column] is null)
            {
                Cells[column] = values.CellOf(ref json);
            }
        }

        return json.TrySkip();
    }

    private bool TryReadObject(ref Utf8JsonReader json, JsonField parent)
    {
        while (json.Read())
        {
            if (json.TokenType == JsonTokenType.EndObject)
            {
                return true;
            }

            var known = parent.Find(json.ValueSpan);
            var field = known ?? NewField(ref json, parent);
            if (!json.Read())
            {
                return false;
            }

            var isObject = json.TokenType == JsonTokenType.StartObject;
            if (known is null)
            {
                Remember(parent, field, isObject);
            }

            Offer(ref json, field, isObject);
            if (!(isObject && field.Path!.Length < Limits.PathLength ? TryReadObject(ref json, field) : json.TrySkip()))
            {
                return false;
            }
        }

        return false;
    }

    private JsonField NewField(ref Utf8JsonReader json, JsonField parent)
    {
        request.Cancellation.ThrowIfCancellationRequested();
        return new JsonField(parent, json.GetString()!, json.ValueSpan.ToArray(), request.Columns);
    }

    private void Remember(JsonField parent, JsonField field, bool isObject)
    {
        if (remembered < MostRememberedCharacters)
        {
            remembered += CostOfField + field.Path!.Length;
            parent.Remember(field);
            if (!isObject)
            {
                paths.Add(field.Path);
            }
        }
    }

    private void Offer(ref Utf8JsonReader json, JsonField field, bool isObject)
    {
        for (var column = 0; column < choices.Length; column++)
        {
            var match = field.Matches[column];
            ref var choice = ref choices[column];
            if (match != JsonMatch.None && match >= choice.Match && !(isObject && match <= JsonMatch.Wildcard))
            {
                choice.Rival =
                    match > choice.Match ? null
                    : choice.Path == field.Path ? choice.Rival
                    : choice.Path;
                choice.Match = match;
                choice.Path = field.Path;
                Cells[column] = values.CellOf(ref json);
            }
        }
    }

    private struct Choice
    {
        /// <summary>The best match in this record, where it is, and another that is as good.</summary>
        public JsonMatch Match;
        public string? Path;
        public string? Rival;

        /// <summary>Whether any record had the column, and the field that its wildcard first meant.</summary>
        public bool Found;
        public string? Settled;
    }
}
