using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>One line of the answer.</summary>
/// <param name="Standing">Null for a line that only describes.</param>
/// <param name="Topic">What it is about, to stand out before the text.</param>
/// <param name="Text">Whole sentences.</param>
internal sealed record Statement(Standing? Standing, string? Topic, string Text);

/// <summary>What a report opens with: a count of the verdicts, then the results that matter, worst first.</summary>
internal sealed record Answer(string? Headline, IReadOnlyList<Statement> Statements, string? Assumption)
{
    /// <summary>So many lines for each standing, and names in each list, keep the answer on the first screen.</summary>
    private const int MostWorse = 5;
    private const int MostOthers = 3;
    private const int MostNamed = 4;

    public static Answer Of(IReadOnlyList<Section> sections, bool higherIsBetter)
    {
        var judged = Sections.WorstFirst(sections.Where(section => section.HasVerdicts).SelectMany(section => section.Entries)).ToList();
        var standings = judged.GroupBy(entry => entry.Judgement!.Standing).ToList();
        List<Statement> statements =
        [
            .. standings.SelectMany(alike => Tell(alike.Key, [.. alike], sections.Count > 1)),
            .. sections.Where(section => !section.HasVerdicts).Take(MostWorse).Select(Descriptions.Of),
        ];
        var isDirected = standings.Exists(alike => alike.Key is Standing.Worse or Standing.Better);
        var assumption = $"Higher values count as {(higherIsBetter ? "better" : "worse")} in this report.";
        return new(HeadlineOf(judged), statements, isDirected ? assumption : null);
    }

    /// <summary>"2 got worse and 14 stayed within the margin", of entries that are in order. Null if none has a verdict.</summary>
    public static string? Counts(IEnumerable<Entry> entries)
    {
        var standings = entries.Select(entry => entry.Judgement?.Standing).OfType<Standing>().GroupBy(standing => standing);
        return Listed([.. standings.Select(alike => $"{Words.Count(alike.Count())} {alike.Key.Predicate()}")]);
    }

    /// <summary>"a, b, c, d and 12 more".</summary>
    public static string? Some(IReadOnlyList<string> names, int most = MostNamed) =>
        Listed(names.Count <= most + 1 ? names : [.. names.Take(most), $"{Words.Count(names.Count - most)} more"]);

    /// <summary>Names some of the entries. A column that they all share is said once.</summary>
    public static string? Topics(List<Entry> entries, bool withColumn)
    {
        var columns = entries.Select(entry => entry.Result.Column()).Distinct().ToList();
        var shared = withColumn && columns is [{ } only] && entries.TrueForAll(entry => entry.Name is not null) ? $"({only})" : null;
        return Names.Join(" ", Some([.. entries.Select(entry => entry.Topic(withColumn && shared is null)).Distinct()]), shared);
    }

    private static string? Listed(IReadOnlyList<string> items)
    {
        var separator = items.Any(item => item.Contains(", ")) ? "; " : ", ";
        return Names.Join(" and ", Names.Join(separator, items.Take(items.Count - 1)), items.Count > 0 ? items[^1] : null);
    }

    private static string? HeadlineOf(List<Entry> judged) =>
        judged switch
        {
            [] => null,
            [var only] => only.Judgement!.Standing.Alone(),
            [var first, .., var last] when first.Judgement!.Standing == last.Judgement!.Standing =>
                $"{(judged.Count == 2 ? "Both" : $"All {Words.Count(judged.Count)}")} results {first.Judgement.Standing.Predicate()}.",
            _ => $"Of {Words.Count(judged.Count)} results, {Counts(judged)}.",
        };

    private static IEnumerable<Statement> Tell(Standing standing, List<Entry> entries, bool withColumn)
    {
        var told = standing switch
        {
            Standing.Worse => MostWorse,
            Standing.Found or Standing.Better => MostOthers,
            _ => 0,
        };

        // A list of one would take a line and say less.
        if (entries.Count == told + 1)
        {
            told++;
        }

        foreach (var entry in entries.Take(told))
        {
            yield return Sentences.Of(entry);
        }

        if (Topics([.. entries.Skip(told)], withColumn) is { } others)
        {
            var count = Words.Count(entries.Count - told) + (told > 0 ? " more" : "");
            var caveat = standing == Standing.Unclear ? " That does not show that they stayed the same." : "";
            yield return new(standing, null, $"{count} {standing.Predicate()}: {others}.{caveat}");
        }
    }
}
