using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NonparamPS.Readers;

/// <summary>Remembers an answer for each text, exactly as it is spelt. It forgets them all when it is full, so its memory is bounded.</summary>
internal sealed class SpellingTable<T>
    where T : class
{
    /// <summary>So that the few labels of most logs seldom share a slot.</summary>
    private const int LeastSlots = 512;
    private const int MostSlots = 1 << 17;

    /// <summary>2⁶⁴ over the golden ratio, which spreads any change of the text over the high bits of a hash.</summary>
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    /// <summary>Unknown to whoever wrote the data, who so cannot make the texts collide.</summary>
    private readonly ulong seed = (ulong)Guid.NewGuid().GetHashCode();
    private Slot[] slots = new Slot[LeastSlots];
    private int count;

    [MethodImpl(Jit.Inlined)]
    public T? Find(ReadOnlySpan<char> text)
    {
        var hash = Hash(text);
        for (var position = hash; ; position++)
        {
            ref var slot = ref slots[position & (slots.Length - 1)];
            if (slot.Text is null || (slot.Hash == hash && text.SequenceEqual(slot.Text.AsSpan())))
            {
                return slot.Answer;
            }
        }
    }

    /// <summary>For a text that was not found.</summary>
    public T Add(ReadOnlySpan<char> text, T answer)
    {
        if (4 * ++count > slots.Length)
        {
            MakeRoom();
        }

        Put(new Slot(text.ToString(), answer, Hash(text)));
        return answer;
    }

    private void MakeRoom()
    {
        var old = slots;
        slots = new Slot[Math.Min(2 * old.Length, MostSlots)];
        if (old.Length == MostSlots)
        {
            count = 1;
            return;
        }

        foreach (var slot in old.Where(slot => slot.Text is not null))
        {
            Put(slot);
        }
    }

    private void Put(Slot slot)
    {
        var position = slot.Hash;
        while (slots[position & (slots.Length - 1)].Text is not null)
        {
            position++;
        }

        slots[position & (slots.Length - 1)] = slot;
    }

    [MethodImpl(Jit.Inlined)]
    private int Hash(ReadOnlySpan<char> text)
    {
        var hash = seed;
        var words = MemoryMarshal.Cast<char, ulong>(text);
        foreach (var word in words)
        {
            hash = (hash ^ word ^ (hash >> 32)) * Multiplier;
        }

        // The last four characters, whether or not the words have them already, since a loop of unknown length is slow.
        var tail = words.IsEmpty ? 0UL : MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text.Slice(text.Length - 4)));
        foreach (var character in words.IsEmpty ? text : default)
        {
            tail = (tail << 16) | character;
        }

        hash = (hash ^ tail ^ (hash >> 32)) * Multiplier;
        return (int)(((hash ^ (hash >> 32)) * Multiplier) >> 33);
    }

    private readonly record struct Slot(string? Text, T? Answer, int Hash);
}
