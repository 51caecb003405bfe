using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>The results that share one picture. The rows of a table are represented by the first.</summary>
internal sealed record Subject(PlotKind Kind, IReadOnlyList<StatResult> Results)
{
    public StatResult First => Results[0];

    public Evidence Evidence => First.Evidence!;

    /// <summary>The group that all the results belong to, if there is one.</summary>
    public string? Group => Results.Shared(result => result.GroupLabel());

    /// <summary>The window of time that all the results belong to, if there is one.</summary>
    public string? Window => Results.Shared(result => result.WindowLabel());

    /// <summary>In order of first appearance.</summary>
    public static IReadOnlyList<Subject> Gather(IReadOnlyList<StatResult> results, PlotKind asked, Action<string> refuse)
    {
        var seen = new HashSet<Evidence?>();
        var drawable = new List<(PlotKind Kind, StatResult Result)>();
        foreach (var result in results.Where(result => seen.Add(result.Evidence) || result is ComparisonResult))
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

        var alike = drawable.GroupBy(item => (item.Kind, SharedBy(item.Result, item.Kind)), item => item.Result);
        return [.. alike.Select(together => new Subject(together.Key.Kind, [.. together]))];
    }

    public IReadOnlyList<NamedSample> NamedSamples() => NamedSample.AllOf(this);

    /// <summary>What results must have in common to be drawn together.</summary>
    private static object? SharedBy(StatResult result, PlotKind kind)
    {
        var evidence = result.Evidence!;
        var origin = result.Origin();
        var change = result is ComparisonResult comparison ? new Change(comparison) : null;
        var quantity = (origin.Column, origin.Unit, origin.Paired);
        var place = (result.GroupLabel(), result.WindowLabel());
        var hasOwnMarks = evidence is not { Law: null, Mark: null, Tabulate: null } || result is TwoSampleResult;
        return kind switch
        {
            PlotKind.Box => (quantity, BoxPicture.IsAboutSpread(result)),
            PlotKind.Dots => (quantity, change?.IsRate, change?.Quantile),
            PlotKind.Forest => (quantity, change!.IsRate),
            PlotKind.Bar when RatePicture.Fits(result) => (quantity, result.GetType()),
            PlotKind.Series when WindowPicture.Fits(result) => (quantity, result.GetType(), origin.Group, result.Provenance!.WindowLength),
            PlotKind.Power => place,
            PlotKind.Ecdf or PlotKind.QQ when result is QuantileInterval => new SampleIdentity(evidence.Samples[0]),
            PlotKind.Ecdf when !hasOwnMarks && evidence.Samples.Count == 1 => quantity,
            PlotKind.Ecdf when !hasOwnMarks => (quantity, place),
            _ => evidence,
        };
    }
}
