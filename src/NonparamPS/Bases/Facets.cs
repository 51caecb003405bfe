using System.Collections;

namespace NonparamPS.Commands;

// A cmdlet takes on a shared behaviour by declaring its parameters; the base classes find them through these interfaces.
internal interface IWeighted
{
    object? Frequency { get; }
}

internal interface ILevelled
{
    object? CompareBy { get; }
}

internal interface IBaselined : ILevelled
{
    object? Baseline { get; }
}

internal interface IReferenced : IBaselined
{
    object? Reference { get; }
}

internal interface IDirected
{
    Alternative Alternative { get; }
}

internal interface ICorrected
{
    SwitchParameter NoContinuityCorrection { get; }
}

internal interface ISignificance
{
    double Alpha { get; }
}

internal interface ISimulated : ISignificance
{
    int SimulationCount { get; }

    int Seed { get; }
}

internal interface IDistributed
{
    Distribution Distribution { get; }

    IDictionary? Parameter { get; }
}

internal interface IMargined
{
    object? Margin { get; }

    double MarginPercent { get; }
}

internal static class Facets
{
    private const int MostSimulations = 100_000_000;

    public static TestOptions Options(this ISignificance command) =>
        new()
        {
            Alpha = Arguments.Share(command.Alpha, nameof(command.Alpha)),
            Alternative = command is IDirected directed ? Arguments.Choice(directed.Alternative, nameof(directed.Alternative)) : default,
            ContinuityCorrection = command is not ICorrected { NoContinuityCorrection.IsPresent: true },
            SimulationCount = command is ISimulated simulated
                ? (int)Arguments.InRange(simulated.SimulationCount, 1, MostSimulations, nameof(simulated.SimulationCount))
                : TestOptions.DefaultSimulationCount,
            Seed = (command as ISimulated)?.Seed ?? 1,
        };

    public static Hypothesis Hypothesis(this IDistributed command, ScriptBlock? cdf = null)
    {
        var hypothesis = new Hypothesis(
            command.Distribution,
            command.Parameter is null ? null : Arguments.Table(command.Parameter, nameof(command.Parameter)),
            cdf is null ? null : value => UserScript.Number(cdf, "Cdf", value)
        );
        hypothesis.Check();
        return hypothesis;
    }
}
