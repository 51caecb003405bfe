namespace NonparamPS.Calibration;

internal static class Discovery
{
    /// <summary>One instance of each class here that implements the interface, in order of name.</summary>
    public static List<T> All<T>() =>
        [
            .. typeof(Discovery)
                .Assembly.GetTypes()
                .Where(type => type.IsAssignableTo(typeof(T)) && !type.IsAbstract)
                .OrderBy(type => type.Name, StringComparer.Ordinal)
                .Select(type => (T)Activator.CreateInstance(type)),
        ];
}
