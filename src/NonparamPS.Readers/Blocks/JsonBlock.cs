using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace NonparamPS.Readers;

/// <summary>A block of JSON Lines, with a copy of the wanted values of each.</summary>
internal sealed class JsonBlock(string path, IReadOnlyList<ColumnName?> wanted) : Block(path)
{
    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
    private readonly JsonPlace root = new(wanted);
    private readonly int width = wanted.Count;
    private Entry[] entries = [];
    private char[] text = [];
    private int used;

    public override Cell this[int column]
    {
        [MethodImpl(Jit.Optimized)]
        get
        {
            ref var entry = ref entries[(Row * width) + column];
            var written = new ReadOnlySpan<char>(text, entry.Start, entry.Length);
            switch (entry.Kind)
            {
                case CellKind.Text:
                    return Cell.Of(written.Trim());
                case CellKind.Number:
                    return Cell.Of(entry.Number, written);
                case CellKind.Null:
                    return Cell.Null;
                default:
                    return Lacking(column);
            }
        }
    }

    public override bool TrySplit(ArraySegment<byte> lines)
    {
        Rows = 0;
        used = 0;
        text = text.Length < lines.Count ? new char[lines.Count + (lines.Count / 8)] : text;
        try
        {
            Strict.GetCharCount(lines.Array!, lines.Offset, lines.Count);
            return TryReadLines(lines.AsSpan());
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or DecoderFallbackException)
        {
            // The general reader accepts more than strict JSON, and says what is wrong with the rest.
            return false;
        }
    }

    [MethodImpl(Jit.Optimized)]
    private bool TryReadLines(ReadOnlySpan<byte> lines)
    {
        entries.AsSpan().Clear();
        for (; !lines.IsEmpty; Rows++)
        {
            if ((Rows + 1) * width > entries.Length)
            {
                Array.Resize(ref entries, 2 * (Rows + 1) * width);
            }

            var length = lines.IndexOf((byte)'\n');
            var line = lines.Slice(0, length > 0 && lines[length - 1] == '\r' ? length - 1 : length);
            var usedBefore = used;
            if (!TryReadFlat(line) && !TryParse(line, usedBefore))
            {
                return false;
            }

            lines = lines.Slice(length + 1);
        }

        return true;
    }

    [MethodImpl(Jit.Optimized)]
    private bool TryReadFlat(ReadOnlySpan<byte> line)
    {
        var json = new FlatJson(line);
        var before = '{';
        for (var place = root.FirstChild; place is { IsFlat: true } && json.TryTakeName(before, place.Written); place = place.Successor)
        {
            var type = json.TakeValue(out var value);
            if (type == JsonTokenType.None || (place.Columns.Length > 0 && !TryKeep(place, type, value)))
            {
                return false;
            }

            if (json.IsAtEnd)
            {
                return true;
            }

            before = ',';
        }

        return false;
    }

    [MethodImpl(Jit.Optimized | MethodImplOptions.NoInlining)]
    private bool TryParse(ReadOnlySpan<byte> line, int usedBefore)
    {
        used = usedBefore;
        entries.AsSpan(Rows * width, width).Clear();
        var json = new Utf8JsonReader(line);
        return line is [(byte)'{', ..] && json.Read() && TryParseObject(ref json, root) && json.BytesConsumed == line.Length;
    }

    [MethodImpl(Jit.Optimized)]
    private bool TryParseObject(ref Utf8JsonReader json, JsonPlace parent)
    {
        JsonPlace? previous = null;
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            previous = parent.ChildAfter(previous, json.ValueIsEscaped ? Encoding.UTF8.GetBytes(json.GetString()!) : json.ValueSpan);
            json.Read();
            if (!TryParseValue(ref json, previous))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Jit.Inlined)]
    private bool TryParseValue(ref Utf8JsonReader json, JsonPlace place)
    {
        if (place.LeadsToColumn && json.TokenType != JsonTokenType.Null)
        {
            var canDescend = place.Columns.Length == 0 && json.TokenType == JsonTokenType.StartObject;
            return canDescend && TryParseObject(ref json, place);
        }

        if (place.Columns.Length == 0)
        {
            return json.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray) || json.TrySkip();
        }

        return TryKeep(place, json.TokenType, json.ValueIsEscaped ? Encoding.UTF8.GetBytes(json.GetString()!) : json.ValueSpan);
    }

    /// <summary>False if the value is not a single one, or the line has given its column already.</summary>
    /// <param name="value">Without quotes and escapes.</param>
    [MethodImpl(Jit.Optimized)]
    private bool TryKeep(JsonPlace place, JsonTokenType type, ReadOnlySpan<byte> value)
    {
        var start = used;
        var number = 0.0;
        var kind = CellKind.Text;
        switch (type)
        {
            case JsonTokenType.String:
                Append(value);
                break;
            case JsonTokenType.Number:
                Append(value);
                var isNumber = NumberText.TryShort(text.AsSpan(start, value.Length), out number, out _) || TryParseLong(value, out number);
                kind = isNumber ? CellKind.Number : CellKind.Absent;
                break;
            case JsonTokenType.True or JsonTokenType.False:
                Append(type == JsonTokenType.True ? "True"u8 : "False"u8);
                break;
            default:
                kind = type == JsonTokenType.Null ? CellKind.Null : CellKind.Absent;
                break;
        }

        foreach (var column in place.Columns)
        {
            ref var entry = ref entries[(Rows * width) + column];
            if (kind == CellKind.Absent || entry.Kind != CellKind.Absent)
            {
                return false;
            }

            entry.Kind = kind;
            entry.Number = number;
            entry.Start = start;
            entry.Length = used - start;
        }

        return true;
    }

    private static bool TryParseLong(ReadOnlySpan<byte> digits, out double number)
    {
#if NET
        return System.Buffers.Text.Utf8Parser.TryParse(digits, out number, out _) && double.IsFinite(number);
#else
        return NearestDouble.TryParse(Encoding.UTF8.GetString(digits.ToArray()), out number) && !double.IsInfinity(number);
#endif
    }

    [MethodImpl(Jit.Inlined)]
    private void Append(ReadOnlySpan<byte> bytes)
    {
        var room = text.AsSpan(used, bytes.Length);
        for (var i = 0; i < room.Length; i++)
        {
            if (bytes[i] > 0x7F)
            {
                used += Encoding.UTF8.GetChars(bytes.ToArray(), 0, bytes.Length, text, used);
                return;
            }

            room[i] = (char)bytes[i];
        }

        used += room.Length;
    }

    private struct Entry
    {
        public double Number;
        public int Start;
        public int Length;
        public CellKind Kind;
    }
}
