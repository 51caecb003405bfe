using System.Runtime.CompilerServices;
using System.Text;

namespace NonparamPS.Readers;

/// <summary>A block of delimited rows. One pass finds where every field ends, 32 characters at a time, and proves the rows regular.</summary>
internal sealed class TableBlock(string path, PlainTable layout) : Block(path)
{
    /// <summary>How many ends are written whether or not there are so many, which spares the processor a branch that it cannot predict.</summary>
    private const int EndsWrittenBlindly = 8;
    private readonly int[] fields = layout.Fields;
    private readonly int width = layout.Width;
    private char[] text = [];

    /// <summary>The position of the delimiter or line end after each field, with -1 in front for the first field's start.</summary>
    private int[] ends = [];

    public override Cell this[int column]
    {
        [MethodImpl(Jit.Optimized)]
        get => fields[column] < 0 ? Lacking(column) : Cell.Of(FieldAt((Row * width) + fields[column]));
    }

    public override bool TrySplit(ArraySegment<byte> lines)
    {
        if (text.Length < lines.Count + CharacterMasks.Width)
        {
            text = new char[lines.Count + (lines.Count / 8) + CharacterMasks.Width];
        }

        var length = Encoding.UTF8.GetChars(lines.Array!, lines.Offset, lines.Count, text, 0);
        Array.Clear(text, length, CharacterMasks.Width);

        // Padding, byte-order marks and invalid bytes are for the general reader, which mends or reports them.
        var isClean =
            lines.AsSpan().IndexOfAny((byte)0, (byte)0x1A) < 0 && text.AsSpan(0, length).IndexOfAny('\uFEFF', '\uFFFD', '\uFFFF') < 0;
        return isClean && TryFindEnds(length) && AreRowsRegular();
    }

    [MethodImpl(Jit.Optimized)]
    private static ReadOnlySpan<char> Cleaned(ReadOnlySpan<char> field)
    {
        field = field.Trim();
        if (field is not ['"', .. var inner, '"'])
        {
            return field;
        }

        return inner.IndexOf('"') < 0 ? inner.Trim() : inner.ToString().Replace("\"\"", "\"").AsSpan().Trim();
    }

    [MethodImpl(Jit.Inlined)]
    private ReadOnlySpan<char> FieldAt(int index)
    {
        var start = ends[index] + 1;
        var field = new ReadOnlySpan<char>(text, start, ends[index + 1] - start);
        return field is [> '"' and <= '~', ..] and [.., > '"' and <= '~'] ? field : Cleaned(field);
    }

    [MethodImpl(Jit.Optimized)]
    private bool TryFindEnds(int length)
    {
        const int Last = CharacterMasks.Width - 1;
        var delimiter = layout.Delimiter;
        var count = 1;
        var rows = 0;
        var faults = 0u;

        // What the character before these 32 was.
        var afterBoundary = 1u;
        var afterClosingQuote = 0u;
        var afterDelimiter = 0u;
        var afterReturn = 0u;
        var inQuotes = 0u;
        for (var start = 0; start < length; start += CharacterMasks.Width)
        {
            var (delimiters, lineFeeds, returns, quotes) = CharacterMasks.Of(new(text, start, CharacterMasks.Width), delimiter);
            var separators = delimiters | lineFeeds;
            var boundaries = separators | quotes;
            if ((quotes | inQuotes | afterClosingQuote) != 0)
            {
                var quoted = CharacterMasks.RunningParity(quotes) ^ inQuotes;
                var closing = quotes & ~quoted;
                faults |= quotes & quoted & ~((boundaries << 1) | afterBoundary);
                faults |= ((closing << 1) | afterClosingQuote) & ~(boundaries | returns);
                faults |= lineFeeds & quoted;

                // W3C logs do not quote, and the writers of these others often do not, so there a quote may be plain text.
                faults |= delimiter == ' ' ? quotes : 0;
                faults |= delimiter is '\t' or '|' ? delimiters & quoted : 0;
                separators &= ~quoted;
                afterClosingQuote = closing >> Last;
                inQuotes = (uint)((int)quoted >> Last);
            }

            // Between spaces there is no empty field: a run of them is one delimiter.
            faults |= delimiter == ' ' ? (separators | returns) & ((delimiters << 1) | afterDelimiter) : 0;
            afterDelimiter = delimiters >> Last;
            faults |= ((returns << 1) | afterReturn) & ~lineFeeds;
            afterReturn = returns >> Last;
            afterBoundary = boundaries >> Last;
            rows += CharacterMasks.Count(lineFeeds);
            count = AddEnds(separators, start, count);
        }

        Rows = rows;
        return faults == 0 && count - 1 == (long)rows * width;
    }

    [MethodImpl(Jit.Inlined)]
    private int AddEnds(uint separators, int start, int count)
    {
        if (count + CharacterMasks.Width > ends.Length)
        {
            Array.Resize(ref ends, 2 * (count + CharacterMasks.Width));
            ends[0] = -1;
        }

        var total = count + CharacterMasks.Count(separators);
        do
        {
            var next = new Span<int>(ends, count, EndsWrittenBlindly);
            next[0] = start + TakeLowest(ref separators);
            next[1] = start + TakeLowest(ref separators);
            next[2] = start + TakeLowest(ref separators);
            next[3] = start + TakeLowest(ref separators);
            next[4] = start + TakeLowest(ref separators);
            next[5] = start + TakeLowest(ref separators);
            next[6] = start + TakeLowest(ref separators);
            next[7] = start + TakeLowest(ref separators);
            count += EndsWrittenBlindly;
        } while (separators != 0);

        return total;
    }

    [MethodImpl(Jit.Inlined)]
    private static int TakeLowest(ref uint bits)
    {
        var lowest = CharacterMasks.Lowest(bits);
        bits &= bits - 1;
        return lowest;
    }

    /// <summary>With as many fields as there should be, every row has its share if each ends in a line end.</summary>
    [MethodImpl(Jit.Optimized)]
    private bool AreRowsRegular()
    {
        for (var first = 0; first < Rows * width; first += width)
        {
            if (text[ends[first + width]] != '\n' || (FieldAt(first) is not [>= '0' and <= '9', ..] && layout.NeedsCare(FieldAt(first))))
            {
                return false;
            }
        }

        return true;
    }
}
