using System.Globalization;

namespace NonparamPS.Commands;

/// <summary>
/// Turns an argument that does not convert into a value that is out of range. The cmdlet then refuses it itself, and so an
/// assertion can stop the script, which an error from PowerShell's binder would not.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class LenientAttribute(Type type) : ArgumentTransformationAttribute
{
    public Type Type { get; } = type;

    public override object Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        Cells.Unwrap(inputData) is { } given && !(given is string text && (text.Trim().Length == 0 || text.Contains(",")))
        && LanguagePrimitives.TryConvertTo(given, Type, CultureInfo.InvariantCulture, out var converted) ? converted
        : Type.IsEnum ? Enum.ToObject(Type, -1)
        : double.NaN;
}
