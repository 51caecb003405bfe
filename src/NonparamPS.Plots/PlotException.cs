namespace NonparamPS.Plots;

/// <summary>A picture that cannot be drawn. The message gives the cause and the cure.</summary>
internal sealed class PlotException(string message) : Exception(message);
