using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>The fields of one line of a W3C log, separated by tabs if it has any and otherwise by spaces.</summary>
internal sealed class W3cFields
{
    private ArraySegment<char> line;
    private int[] bounds = new int[64];

    public int Count { get; private set; }

    public ReadOnlySpan<char> this[int field]
    {
        [MethodImpl(Jit.Inlined)]
        get => new ReadOnlySpan<char>(line.Array, line.Offset + bounds[2 * field], bounds[(2 * field) + 1]).Trim().Unquoted();
    }

    /// <summary>Stops at one field more than <see cref="Limits.Columns"/>.</summary>
    /// <param name="heedsQuotes">Whether a space inside quotes is part of a field.</param>
    [MethodImpl(Jit.Optimized)]
    public void Split(ArraySegment<char> text, bool heedsQuotes)
    {
        line = text;
        Count = 0;
        ReadOnlySpan<char> all = text.AsSpan();
        all = all.TrimEnd(' ');
        var separator = all.TrimEnd().IndexOf('\t') >= 0 ? '\t' : ' ';
        for (var start = 0; start <= all.Length && Count <= Limits.Columns;)
        {
            var rest = all.Slice(start);
            var quoted = heedsQuotes && separator == ' ' ? QuotedLength(rest) : 0;
            var length = rest.Slice(quoted).IndexOf(separator) is >= 0 and var end ? quoted + end : rest.Length;
            if (length > 0 || separator == '\t')
            {
                Add(start, length);
            }

            start += length + 1;
        }
    }

    [MethodImpl(Jit.Inlined)]
    private static int QuotedLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && text[length] == '"' && text.Slice(length + 1).IndexOf('"') is >= 0 and var inside)
        {
            length += inside + 2;
        }

        return length;
    }

    [MethodImpl(Jit.Inlined)]
    private void Add(int start, int length)
    {
        if (2 * Count == bounds.Length)
        {
            Array.Resize(ref bounds, 2 * bounds.Length);
        }

        bounds[2 * Count] = start;
        bounds[(2 * Count++) + 1] = length;
    }
}
