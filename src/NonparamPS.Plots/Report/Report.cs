namespace NonparamPS.Plots;

/// <summary>What a report says, in the order in which it says it, for any format.</summary>
internal sealed record Report(
    string Title,
    Answer Answer,
    IReadOnlyList<Statement> Warnings,
    IReadOnlyList<(string Name, string Text)> Background,
    IReadOnlyList<Section> Sections
)
{
    public IReadOnlyList<Statement> OpenWarnings => [.. Warnings.Take(Caps.OpenWarnings)];

    public IReadOnlyList<Statement> FoldedWarnings => [.. Warnings.Take(Caps.TableRows).Skip(Caps.OpenWarnings)];

    public string FoldedWarningsLabel => Engine.Words.Count(Warnings.Count - Caps.OpenWarnings, "more warning");

    public string? WarningsNote => Caps.Note(Caps.TableRows, Warnings.Count, "warnings");

    public static Report Of(IReadOnlyList<StatResult> results, string title, bool higherIsBetter, DateTimeOffset made)
    {
        var sections = Plots.Sections.Of(results, higherIsBetter);
        return new(title, Answer.Of(sections, higherIsBetter), Plots.Warnings.Of(sections), Plots.Background.Of(results, made), sections);
    }
}
