using System.Text;

/// <summary>Members of .NET that the tests use, and that neither .NET Framework nor Polyfill has.</summary>
internal static class MissingMembers
{
    extension(double)
    {
        public static bool IsFinite(double value) => !double.IsNaN(value) && !double.IsInfinity(value);
    }

    /// <summary>Half of a surrogate pair comes out as U+FFFD, as on .NET.</summary>
    public static IEnumerable<(int Value, int Index)> EnumerateRunes(this string text) =>
        Encoding.UTF32.GetBytes(text).Chunk(sizeof(int)).Select((bytes, index) => (BitConverter.ToInt32(bytes, 0), index));
}
