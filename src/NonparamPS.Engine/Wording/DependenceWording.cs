namespace NonparamPS.Engine;

/// <summary>What results say about neighbouring values that are alike.</summary>
internal static class DependenceWording
{
    /// <summary>The sentence that a corrected result adds to its conclusion; null if nothing was corrected.</summary>
    public static string? Corrected(long n, double effective) =>
        effective < n ? $"Neighbouring values are alike, so {Worth(n, effective)}." : null;

    public static string? Corrected(long n, double effective, long referenceN, double referenceEffective) =>
        effective < n || referenceEffective < referenceN
            ? $"Neighbouring values are alike, so {Words.Count(n)} and {Words.Count(referenceN)} values count as about {Rough(effective)} and {Rough(referenceEffective)}."
            : null;

    /// <summary>The warning of a textbook procedure, which did not correct; null unless the evidence is strong.</summary>
    public static string? Ignored(DesignEffect effect, long n) =>
        effect.IsStrong
            ? $"Neighbouring values are alike: {Worth(n, effect.Effective(n))}, so this result is surer than it should be. "
                + "Add -Dependence Auto to allow for that."
            : null;

    public static string Worth(long n, double effective) => $"{Words.Count(n)} values count as about {Rough(effective)}";

    /// <summary>An effective size to two digits, which is all that is known of it.</summary>
    public static string Rough(double effective)
    {
        var step = Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(effective)) - 1));
        return Words.Count((long)Math.Max(1, step * Math.Round(effective / step)));
    }
}
