using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Where a report's numbers came from, what they measure, and when.</summary>
internal static class Background
{
    private const int MostFiles = 12;

    private static readonly char[] Separators = ['/', '\\'];

    public static IReadOnlyList<(string Name, string Text)> Of(IReadOnlyList<StatResult> results, DateTimeOffset made)
    {
        var provenances = results.Select(result => result.Provenance).OfType<Provenance>().ToList();
        (string Name, string? Text)[] facts =
        [
            ("Source", Sources(provenances)),
            ("Measured", Names.Join("; ", results.Select(Quantity).Distinct())),
            ("Time span", Span(provenances)),
            ("Made", $"{Dates.Minute(made.DateTime)} {Zone(made.Offset)} by NonparamPS"),
        ];
        return [.. facts.Where(fact => fact.Text is not null).Select(fact => (fact.Name, fact.Text!))];
    }

    private static string? Sources(List<Provenance> provenances)
    {
        var lists = provenances.Select(provenance => provenance.Sources).Distinct().ToList();
        var paths = lists.SelectMany(sources => sources).Distinct().ToList();
        var piped = lists.Exists(sources => sources.Count == 0) ? "values given in PowerShell" : null;
        if (paths.Count == 0)
        {
            return piped;
        }

        var folder = SharedFolder(paths);
        var files = Answer.Some([.. paths.Select(path => path.Substring(folder.Length))], MostFiles);
        return Names.Join("; ", folder.Length > 0 ? $"{files} in {folder}" : files, piped);
    }

    /// <summary>With its last separator, or empty.</summary>
    private static string SharedFolder(List<string> paths)
    {
        var first = paths[0];
        var shared = paths.Min(path => path.Zip(first, (a, b) => a == b).TakeWhile(same => same).Count());
        return first.Substring(0, first.Substring(0, shared).LastIndexOfAny(Separators) + 1);
    }

    private static string? Quantity(StatResult result)
    {
        Work.Checkpoint();
        var unit = result.Origin().Unit;
        var column = result.Column() ?? (unit is null ? null : "values");
        return unit is null ? column : $"{column}, in {unit}";
    }

    private static string? Span(List<Provenance> provenances)
    {
        var spans = provenances.Where(provenance => provenance.Span is not null).Select(provenance => provenance.Span!.Value).ToList();
        return spans.Count == 0 ? null : Dates.Span(spans.Min(span => span.First), spans.Max(span => span.Last));
    }

    private static string Zone(TimeSpan offset)
    {
        var sign = offset < TimeSpan.Zero ? "-" : "+";
        return offset == TimeSpan.Zero ? "UTC" : FormattableString.Invariant($"UTC{sign}{offset:hh\\:mm}");
    }
}
