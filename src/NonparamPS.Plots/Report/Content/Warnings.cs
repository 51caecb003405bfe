using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Each different warning once, with the results that it concerns, those of the worst results first.</summary>
internal static class Warnings
{
    public static IReadOnlyList<Statement> Of(IReadOnlyList<Section> sections)
    {
        // The rows of a table such as Get-Rank's share their evidence, and with it their skipped rows.
        var seen = new HashSet<(Evidence?, string?)>();
        var warned = sections.SelectMany(section => section.Entries).Where(NeedsWarning);
        var entries = Sections.WorstFirst(warned.Where(entry => seen.Add((entry.Result.Evidence, entry.Result.Caution)))).ToList();
        string? Topics(IEnumerable<Entry> concerned) => Answer.Topics([.. concerned], withColumn: sections.Count > 1);

        var warnings = entries
            .Where(entry => entry.Result.Caution is not null)
            .GroupBy(entry => entry.Result.Caution!)
            .Select(alike => new Statement(null, Topics(alike), alike.Key))
            .ToList();
        var incomplete = entries.FindAll(entry => entry.Result.SkippedRows() > 0);
        if (incomplete.Count > 0)
        {
            var counts = incomplete.Select(entry => entry.Result.SkippedRows()).Distinct().ToList();
            var count = counts is [var only] ? Words.Count(only) : $"up to {Words.Count(counts.Max())} for each result";
            warnings.Add(new(null, Topics(incomplete), $"Rows left out for having no usable value: {count}."));
        }

        return warnings;
    }

    private static bool NeedsWarning(Entry entry)
    {
        Work.Checkpoint();
        return entry.Result.Caution is not null || entry.Result.SkippedRows() > 0;
    }
}
