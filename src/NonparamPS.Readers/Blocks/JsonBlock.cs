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
            return entry.Kind switch
            {
                CellKind.Text => Cell.Of(written.Trim()),
                CellKind.Number => Cell.Of(entry.Number, written),
                CellKind.Null => Cell.Null,
                _ => Lacking(column),
            };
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
        for (; !lines.IsEmpty; Rows++)
        {
            if ((Rows + 1) * width > entries.Length)
            {
                Array.Resize(ref entries, 2 * (Rows + 1) * width);
            }

            entries.AsSpan(Rows * width, width).Clear();
            var length = lines.IndexOf((byte)'\n');
            var line = lines.Slice(0, length > 0 && lines[length - 1] == '\r' ? length - 1 : length);
            var json = new Utf8JsonReader(line);
            if (line is not [(byte)'{', ..] || !json.Read() || !TryReadObject(ref json, root) || json.BytesConsumed != line.Length)
            {
                return false;
            }

            lines = lines.Slice(length + 1);
        }

        return true;
    }

    [MethodImpl(Jit.Optimized)]
    private bool TryReadObject(ref Utf8JsonReader json, JsonPlace parent)
    {
        JsonPlace? previous = null;
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var place = previous is null ? parent.FirstChild : previous.Successor;
            if (place is null || !place.IsWritten(json.ValueSpan))
            {
                place = parent.Child(json.ValueIsEscaped ? Encoding.UTF8.GetBytes(json.GetString()!) : json.ValueSpan);
                (previous is null ? parent : null)?.FirstChild = place;
                previous?.Successor = place;
            }

            previous = place;
            json.Read();
            if (!TryReadValue(ref json, place))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Jit.Inlined)]
    private bool TryReadValue(ref Utf8JsonReader json, JsonPlace place)
    {
        if (place.LeadsToColumn)
        {
            var canDescend = place.Columns.Length == 0 && json.TokenType == JsonTokenType.StartObject;
            return canDescend && TryReadObject(ref json, place);
        }

        if (place.Columns.Length == 0)
        {
            return json.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray) || json.TrySkip();
        }

        var entry = Copy(ref json);
        foreach (var column in place.Columns)
        {
            ref var slot = ref entries[(Rows * width) + column];
            if (entry.Kind == CellKind.Absent || slot.Kind != CellKind.Absent)
            {
                return false;
            }

            slot = entry;
        }

        return true;
    }

    /// <summary>Absent if the value is not a single one.</summary>
    [MethodImpl(Jit.Optimized)]
    private Entry Copy(ref Utf8JsonReader json)
    {
        var entry = new Entry { Kind = CellKind.Text, Start = used };
        var room = text.AsSpan(used);
        switch (json.TokenType)
        {
            case JsonTokenType.String:
                entry.Length = TryWiden(json.ValueSpan, room) ? json.ValueSpan.Length : json.CopyString(room);
                break;
            case JsonTokenType.Number:
                entry.Length = TryWiden(json.ValueSpan, room) ? json.ValueSpan.Length : 0;
                var isNumber = NumberText.TryShort(room.Slice(0, entry.Length), out entry.Number, out _) || json.TryGetDouble(out entry.Number);
                entry.Kind = isNumber ? CellKind.Number : CellKind.Absent;
                break;
            case JsonTokenType.True or JsonTokenType.False:
                var word = json.TokenType == JsonTokenType.True ? bool.TrueString : bool.FalseString;
                word.AsSpan().CopyTo(room);
                entry.Length = word.Length;
                break;
            default:
                entry.Kind = json.TokenType == JsonTokenType.Null ? CellKind.Null : CellKind.Absent;
                break;
        }

        used += entry.Length;
        return entry;
    }

    /// <summary>False unless the bytes are ASCII without an escape.</summary>
    [MethodImpl(Jit.Inlined)]
    private static bool TryWiden(ReadOnlySpan<byte> bytes, Span<char> room)
    {
        for (var i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] is > 0x7F or (byte)'\\')
            {
                return false;
            }

            room[i] = (char)bytes[i];
        }

        return true;
    }

    private struct Entry
    {
        public double Number;
        public int Start;
        public int Length;
        public CellKind Kind;
    }
}
