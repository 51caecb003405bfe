using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>The results that share one picture. The rows of a table are represented by the first.</summary>
internal sealed record Subject(PlotKind Kind, IReadOnlyList<StatResult> Results)
{
    public StatResult First => Results[0];

    public Evidence Evidence => First.Evidence!;

    /// <summary>The group that all the results belong to, if there is one.</summary>
    public string? Group => Results.Select(GroupOf).Distinct().Take(2).ToList() is [var only] ? only : null;

    /// <summary>In order of first appearance.</summary>
    public static IReadOnlyList<Subject> Gather(IReadOnlyList<StatResult> results, PlotKind asked, Action<string> refuse)
    {
        var seen = new HashSet<Evidence?>();
        var drawable = new List<(PlotKind Kind, StatResult Result)>();
        foreach (var result in results.Where(result => seen.Add(result.Evidence)))
        {
            Work.Checkpoint();
            var kind = asked == PlotKind.Auto ? NaturalKind.Of(result) : asked;
            if (KindFit.Fits(result, kind))
            {
                drawable.Add((kind, result));
            }
            else
            {
                refuse(KindFit.Mismatch(result, kind));
            }
        }

        return
        [
            .. drawable.GroupBy(
                item => (item.Kind, SharedBy(item.Result, item.Kind)),
                (key, items) => new Subject(key.Kind, [.. items.Select(item => item.Result)])
            ),
        ];
    }

    /// <summary>Each sample that has observations, once, with a reference before what is compared with it.</summary>
    public IReadOnlyList<(string Name, Tally Sample)> NamedSamples()
    {
        var samples = Results
            .SelectMany(WithRoles)
            .Where(item => item.Sample.N > 0)
            .GroupBy(
                item => (new SampleIdentity(item.Sample), item.Sample.Origin.Level ?? item.Role ?? "sample"),
                (_, same) => same.First()
            )
            .ToList();
        var (showsGroups, uses) = (Group is null, new Dictionary<string, int>());
        return samples.ConvertAll(item =>
        {
            var name = Names.Of(item.Sample.Origin, item.Role, showsGroups);
            uses[name] = uses.TryGetValue(name, out var earlier) ? earlier + 1 : 1;
            return (earlier == 0 ? name : $"{name} #{Words.Count(earlier + 1)}", item.Sample);
        });
    }

    private static (Tally Sample, string? Role)[] WithRoles(StatResult result)
    {
        Work.Checkpoint();
        var samples = result.Evidence!.Samples;
        return result is TestResult { ReferenceN: not null } or ChangePointResult
            ? [(samples[1], "reference"), (samples[0], "sample")]
            : [.. samples.Select(sample => (sample, (string?)null))];
    }

    private static string? GroupOf(StatResult result) =>
        result switch
        {
            TestResult test => test.Group,
            PowerResult power => power.Group,
            _ => result.Evidence!.Samples is [var first, ..] ? first.Origin.Group : null,
        };

    /// <summary>What results must have in common to be drawn together.</summary>
    private static object? SharedBy(StatResult result, PlotKind kind)
    {
        var evidence = result.Evidence!;
        (string?, string?, bool) Quantity() =>
            (evidence.Samples[0].Origin.Column, evidence.Samples[0].Origin.Unit, evidence.Samples[0].Origin.Paired);
        return kind switch
        {
            PlotKind.Box => Quantity(),
            PlotKind.Power => GroupOf(result),
            PlotKind.Ecdf or PlotKind.QQ when result is QuantileInterval => new SampleIdentity(evidence.Samples[0]),
            PlotKind.Ecdf when evidence is { Law: null, Mark: null } && result is not TwoSampleResult => evidence.Samples.Count == 1
                ? Quantity()
                : (Quantity(), GroupOf(result)),
            _ => evidence,
        };
    }
}
