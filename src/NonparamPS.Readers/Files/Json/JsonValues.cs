using System.Text.Json;

namespace NonparamPS.Readers;

/// <summary>Turns the JSON value at a reader's position into a cell or an object.</summary>
internal sealed class JsonValues
{
    private char[] scratch = new char[64];

    /// <summary>Consumes the value, in the form of <see cref="RecordReader.Whole"/>.</summary>
    public object? ObjectOf(ref Utf8JsonReader json)
    {
        switch (json.TokenType)
        {
            case JsonTokenType.StartObject:
                List<KeyValuePair<string, object?>> pairs = [];
                while (json.Read() && json.TokenType != JsonTokenType.EndObject)
                {
                    var name = json.GetString()!;
                    json.Read();
                    pairs.Add(new(name, ObjectOf(ref json)));
                }

                return pairs.ToArray();
            case JsonTokenType.StartArray:
                List<object?> items = [];
                while (json.Read() && json.TokenType != JsonTokenType.EndArray)
                {
                    items.Add(ObjectOf(ref json));
                }

                return items.ToArray();
            case JsonTokenType.True or JsonTokenType.False:
                return json.GetBoolean();
            default:
                var cell = CellOf(ref json);
                return cell.Kind == CellKind.Null ? null
                    : cell.Kind == CellKind.Number ? cell.Number
                    : cell.Text.ToString();
        }
    }

    /// <summary>The cell's text lives until the next call.</summary>
    public Cell CellOf(scoped ref Utf8JsonReader json)
    {
        var written = json.ValueSpan;
        scratch = written.Length > scratch.Length ? new char[2 * written.Length] : scratch;
        switch (json.TokenType)
        {
            case JsonTokenType.Number:
                for (var i = 0; i < written.Length; i++)
                {
                    scratch[i] = (char)written[i];
                }

                var digits = scratch.AsSpan(0, written.Length);
#if NET
                return json.TryGetDouble(out var number) ? Cell.Of(number, digits) : Cell.Of(digits);
#else
                return NearestDouble.TryParse(digits.ToString(), out var number) ? Cell.Of(number, digits) : Cell.Of(digits);
#endif
            case JsonTokenType.String:
                return Cell.Of(new ReadOnlySpan<char>(scratch, 0, json.CopyString(scratch)).Trim());
            case JsonTokenType.True or JsonTokenType.False:
                return Cell.Of((json.GetBoolean() ? bool.TrueString : bool.FalseString).AsSpan());
            case JsonTokenType.Null:
                return Cell.Null;
            default:
                return Cell.Of((json.TokenType == JsonTokenType.StartObject ? "{a JSON object}" : "[a JSON array]").AsSpan());
        }
    }
}
