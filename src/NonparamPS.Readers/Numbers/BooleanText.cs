using System.Runtime.CompilerServices;

namespace NonparamPS.Readers;

/// <summary>Reads true and false, in any case.</summary>
internal static class BooleanText
{
    [MethodImpl(Jit.Inlined)]
    public static bool? Read(ReadOnlySpan<char> text) =>
        text.Trim() switch
        {
            ['t' or 'T', 'r' or 'R', 'u' or 'U', 'e' or 'E'] => true,
            ['f' or 'F', 'a' or 'A', 'l' or 'L', 's' or 'S', 'e' or 'E'] => false,
            _ => null,
        };
}
