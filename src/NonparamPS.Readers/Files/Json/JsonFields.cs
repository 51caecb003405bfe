using System.Text.Json;

namespace NonparamPS.Readers;

/// <summary>All the places that the records of a file have shown so far.</summary>
internal sealed class JsonFields(FileRequest request)
{
    /// <summary>Records may use ids as names, so the fields remembered between records are bounded.</summary>
    private const int MostRememberedCharacters = 500_000;
    private const int CostOfField = 32;
    private readonly List<JsonField> leaves = [];
    private int remembered;

    public JsonField Root { get; } = new();

    /// <summary>The column whose lists make the records: of those of the value, the one with the longest path. Otherwise -1.</summary>
    public int Axis { get; } =
        request
            .ValuePositions.Where(column => request.Columns[column] is not null)
            .OrderByDescending(column => request.Columns[column]!.Text.Count(character => character == '.'))
            .DefaultIfEmpty(-1)
            .First();

    /// <summary>The fields that have held a single value.</summary>
    public IReadOnlyList<JsonField> Leaves => leaves;

    /// <summary>When there are too many to show, the lists of numbers are most likely what the user is after.</summary>
    public IEnumerable<string> Paths =>
        leaves
            .OrderByDescending(leaf => leaves.Count > ColumnName.MostListed ? leaf.Promise : 0)
            .Select(leaf => leaf.Path!)
            .Concat(leaves.Select(leaf => leaf.Implied).OfType<string>());

    /// <summary>The field that the property name at the reader's position stands for.</summary>
    public JsonField Child(JsonField parent, ref Utf8JsonReader json) => parent.Find(json.ValueSpan) ?? Add(parent, ref json);

    /// <summary>Notes that a field has held a single value.</summary>
    public void List(JsonField field, bool isInList)
    {
        if (!field.IsListed && field.IsRemembered)
        {
            field.IsListed = true;
            field.IsInList = isInList;
            leaves.Add(field);
        }
    }

    /// <summary>Lists the paths in the value that starts here, as far as the text goes. The reader is a copy.</summary>
    public void Explore(Utf8JsonReader json, JsonField field, bool isInList) => TryExplore(ref json, field, isInList);

    private bool TryExplore(ref Utf8JsonReader json, JsonField field, bool isInList)
    {
        switch (json.TokenType)
        {
            case JsonTokenType.StartObject when field.IsSearched:
                while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
                {
                    var child = Child(field, ref json);
                    if (!json.Read() || !TryExplore(ref json, child, isInList))
                    {
                        return false;
                    }
                }

                return json.TokenType == JsonTokenType.EndObject;
            case JsonTokenType.StartArray:
                while (json.Read())
                {
                    field.HoldsNumbers |= json.TokenType == JsonTokenType.Number;
                    field.HoldsLists |= json.TokenType == JsonTokenType.StartArray;
                    if (json.TokenType == JsonTokenType.EndArray || !TryExplore(ref json, field, isInList: true))
                    {
                        return json.TokenType == JsonTokenType.EndArray;
                    }
                }

                return false;
            default:
                List(field, isInList);
                return json.TrySkip();
        }
    }

    private JsonField Add(JsonField parent, ref Utf8JsonReader json)
    {
        request.Cancellation.ThrowIfCancellationRequested();
        var field = new JsonField(parent, json.GetString()!, json.ValueSpan.ToArray(), request.Columns, Axis);
        if (remembered < MostRememberedCharacters)
        {
            remembered += CostOfField + field.Path!.Length;
            parent.Remember(field);
        }

        return field;
    }
}
