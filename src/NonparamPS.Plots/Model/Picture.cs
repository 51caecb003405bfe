using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>What to draw, in the data's own units and for any medium. Its texts are raw: renderers make them safe.</summary>
/// <param name="Title">The heading.</param>
/// <param name="X">The horizontal axis, always of numbers.</param>
/// <param name="Y">The vertical axis, of numbers or of named rows.</param>
/// <param name="Layers">From back to front.</param>
internal sealed record Picture(string Title, Axis X, Axis Y, IReadOnlyList<Layer> Layers)
{
    /// <summary>What the result says.</summary>
    public string? Caption { get; init; }

    /// <summary>What the picture leaves out.</summary>
    public string? Note { get; init; }

    public IEnumerable<Layer> Legend =>
        Layers.Where(layer => layer.Label is not null).GroupBy(layer => layer.Label).Select(alike => alike.First());

    public Picture Noting(string? note) => this with { Note = Words.Join(Note, note) };
}
