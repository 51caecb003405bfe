using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>Takes the pieces of a timestamp off the front of its text.</summary>
internal ref struct TimeScanner(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> text = text;
    private int position;

    public readonly bool IsAtEnd => position >= text.Length;

    public readonly char Next => position < text.Length ? text[position] : '\0';

    public readonly ReadOnlySpan<char> Rest => text.Slice(position);

    /// <summary>Takes up to this many digits, and returns how many there were.</summary>
    public int Digits(int most, out int value)
    {
        var start = position;
        value = 0;
        while (position - start < most && Next is >= '0' and <= '9')
        {
            value = (10 * value) + (text[position++] - '0');
        }

        return position - start;
    }

    /// <summary>The digits after a decimal mark, as ticks of a second.</summary>
    [MethodImpl(Jit.Inlined)]
    public long Fraction()
    {
        var ticks = 0L;
        for (var worth = TimeSpan.TicksPerSecond / 10; Next is >= '0' and <= '9'; worth /= 10)
        {
            ticks += worth * (text[position++] - '0');
        }

        return ticks;
    }

    public bool Take(char wanted)
    {
        var isThere = Next == wanted;
        position += isThere ? 1 : 0;
        return isThere;
    }

    public bool Take(string word)
    {
        var isThere = Rest.StartsWith(word.AsSpan(), StringComparison.OrdinalIgnoreCase);
        position += isThere ? word.Length : 0;
        return isThere;
    }

    public bool TakeAny(string characters) => characters.AsSpan().IndexOf(Next) >= 0 && Take(Next);

    public ReadOnlySpan<char> Letters()
    {
        var start = position;
        while (char.IsLetter(Next))
        {
            position++;
        }

        return text.Slice(start, position - start);
    }

    public void SkipSpaces()
    {
        while (char.IsWhiteSpace(Next))
        {
            position++;
        }
    }
}
