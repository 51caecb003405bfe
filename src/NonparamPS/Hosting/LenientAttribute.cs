using System.Globalization;

namespace NonparamPS.Commands;

/// <summary>
/// Turns an argument that does not convert into a value that is out of range. The cmdlet then refuses it itself, and so an
/// assertion can stop the script, which an error from PowerShell's binder would not. It also keeps the binder from reading
/// '2,5' as 25 and from rounding a count.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class LenientAttribute(Type type) : ArgumentTransformationAttribute
{
    public Type Type { get; } = type;

    public override object Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (Type == typeof(string))
        {
            return string.Join(", ", Cells.Unroll(inputData).Cast<object?>());
        }

        if (Type == typeof(double[]))
        {
            return Cells.Unroll(inputData).Cast<object?>().Select(item => Convert(item, typeof(double)) as double? ?? double.NaN).ToArray();
        }

        if (Type == typeof(long))
        {
            return Convert(inputData, typeof(decimal)) is decimal count and >= 0 and <= long.MaxValue && count % 1 == 0 ? (long)count : -1L;
        }

        return Convert(inputData, Type) ?? (Type.IsEnum ? Enum.ToObject(Type, -1) : double.NaN);
    }

    private static object? Convert(object? argument, Type type) =>
        Cells.Unwrap(argument) is { } given
        && !OneChoiceAttribute.IsList(given)
        && !(given is string text && text.Trim().Length == 0)
        && LanguagePrimitives.TryConvertTo(given, type, CultureInfo.InvariantCulture, out var converted)
            ? converted
            : null;
}
