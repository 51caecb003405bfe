using System.Text;
using System.Text.Json;

namespace NonparamPS.Readers;

/// <summary>Picks the wanted cells out of a JSON record that is held whole.</summary>
internal sealed class JsonColumns(FileRequest request, FileReport report)
{
    /// <summary>How many lists are searched for paths to suggest.</summary>
    private const int ListsExplored = 1000;
    private readonly Choice[] choices = new Choice[request.Columns.Count];
    private readonly JsonValues values = new();
    private readonly bool wantsBareValue = request.Columns.Contains(null);
    private int explored;

    public JsonFields Fields { get; } = new(request);

    public CellStore Cells { get; } = new(request.Columns.Count);

    /// <summary>Whether the last record was given up at a list on the path of the value.</summary>
    public bool MetList { get; private set; }

    public bool HasSeenJsonInText { get; private set; }

    public bool HasAllRequired => FirstLacking() < 0;

    public void MarkFound(int column) => choices[column].Found = true;

    /// <summary>Reads one record; false if the text ends before it does, or at <see cref="MetList"/>.</summary>
    public bool TryRead(ref Utf8JsonReader json)
    {
        MetList = false;
        Cells.Rewind();
        for (var column = 0; column < choices.Length; column++)
        {
            Cells[column] = Cell.Absent;
            choices[column].Match = JsonMatch.None;
        }

        if (!json.Read())
        {
            return false;
        }

        var isBare = json.TokenType != JsonTokenType.StartObject || (wantsBareValue && JsonValues.DurationAt(json) is not null);
        return isBare ? TryReadBareValue(ref json) : TryReadObject(ref json, Fields.Root);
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
                    : report.NotFound(null, Fields.Paths);
            }
        }
    }

    /// <param name="hasRecords">An empty array lacks nothing.</param>
    public void RequireAllFound(bool hasRecords)
    {
        if (hasRecords && FirstLacking() is >= 0 and var lacking && request.Columns[lacking] is { } name)
        {
            var isElsewhere = Fields.Leaves.Any(leaf => name.Is(leaf.Path!));
            throw isElsewhere ? report.SeveralForEachValue(name) : report.NotFound(name, Fields.Paths);
        }
    }

    private int FirstLacking()
    {
        for (var column = 0; column < Math.Min(choices.Length, request.FirstOptional); column++)
        {
            if (!choices[column].Found)
            {
                return column;
            }
        }

        return -1;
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

            var field = Fields.Child(parent, ref json);
            if (!json.Read() || !TryReadField(ref json, field))
            {
                return false;
            }
        }

        return false;
    }

    private bool TryReadField(ref Utf8JsonReader json, JsonField field)
    {
        Offer(ref json, field, json.TokenType == JsonTokenType.StartObject);
        switch (json.TokenType)
        {
            case JsonTokenType.StartObject:
                return field.IsSearched ? TryReadObject(ref json, field) : json.TrySkip();
            case JsonTokenType.StartArray:
                MetList = field.IsOnAxis;
                if (!MetList && explored < ListsExplored && (request.ListsNames || !HasAllRequired))
                {
                    explored++;
                    Fields.Explore(json, field, isInList: false);
                }

                return !MetList && json.TrySkip();
            case JsonTokenType.String when (field.LeadsOn || !field.IsListed) && json.ValueSpan is [(byte)'{' or (byte)'[', _, ..]:
                Fields.List(field, isInList: false);
                ReadJsonInText(json.GetString()!, field);
                return !MetList;
            default:
                Fields.List(field, isInList: false);
                return true;
        }
    }

    private void ReadJsonInText(string text, JsonField field)
    {
        if (field.IsSearched && JsonValues.TryParse(text.AsSpan()) is not null)
        {
            HasSeenJsonInText |= field.LeadsOn;
            var json = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), JsonValues.Options);
            json.Read();
            if (json.TokenType == JsonTokenType.StartObject)
            {
                TryReadObject(ref json, field);
            }
            else
            {
                MetList = field.IsOnAxis && !field.IsAxis;
                Fields.Explore(json, field, isInList: false);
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
                if (match > choice.Match)
                {
                    choice.Rival = null;
                }
                else if (choice.Path != field.Path)
                {
                    choice.Rival = choice.Path;
                }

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
