using System.Collections;

namespace NonparamPS.Commands;

/// <summary>Refuses a list for a choice. PowerShell would combine the bits, and so make MonteCarlo of "Exact, Asymptotic".</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OneChoiceAttribute : ArgumentTransformationAttribute
{
    public static bool IsList(object? argument) =>
        argument is ICollection { Count: > 1 } || (argument is string text && text.Contains(","));

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        IsList(Cells.Unwrap(inputData))
            ? throw new ArgumentTransformationMetadataException("It takes one choice. Run the command once for each.")
            : inputData;
}
