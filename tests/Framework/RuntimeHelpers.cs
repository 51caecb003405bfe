namespace System.Runtime.CompilerServices;

/// <summary>What the compiler calls for a range of an array. It then looks here for its other helper too, which goes to the real type.</summary>
internal static class RuntimeHelpers
{
    private static readonly Action<Array, RuntimeFieldHandle> Initialize = typeof(object)
        .Assembly.GetType(typeof(RuntimeHelpers).FullName)
        .GetMethod(nameof(InitializeArray), [typeof(Array), typeof(RuntimeFieldHandle)])
        .CreateDelegate<Action<Array, RuntimeFieldHandle>>();

    public static void InitializeArray(Array array, RuntimeFieldHandle field) => Initialize(array, field);

    public static T[] GetSubArray<T>(T[] array, Range range)
    {
        var (offset, length) = range.GetOffsetAndLength(array.Length);
        return array.AsSpan(offset, length).ToArray();
    }
}
