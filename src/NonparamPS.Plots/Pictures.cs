using NonparamPS.Engine;

namespace NonparamPS.Plots;

/// <summary>Turns results into pictures.</summary>
internal static class Pictures
{
    /// <exception cref="PlotException">One of the results cannot be drawn as this kind.</exception>
    public static IReadOnlyList<Picture> Of(IReadOnlyList<StatResult> results, PlotKind kind) =>
        Of(results, kind, reason => throw new PlotException(reason));

    /// <summary>Draws what can be drawn, and tells why the rest cannot.</summary>
    public static IReadOnlyList<Picture> Of(IReadOnlyList<StatResult> results, PlotKind kind, Action<string> refuse)
    {
        var subjects = Subject.Gather(results, kind, refuse);
        var pictures = new List<Picture>();
        foreach (var subject in subjects.Take(Caps.Pictures))
        {
            Work.Checkpoint();
            try
            {
                pictures.Add(Draw(subject));
            }
            catch (AnalysisException failure)
            {
                refuse(KindFit.Failure(subject.First, subject.Kind, failure.Message));
            }
        }

        if (pictures.Count > 0)
        {
            pictures[^1] = pictures[^1].Noting(Caps.Note(Caps.Pictures, subjects.Count, "pictures"));
        }

        return pictures;
    }

    private static Picture Draw(Subject subject)
    {
        var picture = subject.Kind switch
        {
            PlotKind.Ecdf => EcdfPicture.Of(subject),
            PlotKind.QQ => QQPicture.Of(subject),
            PlotKind.LatticePath => LatticePicture.Of(subject),
            PlotKind.Box => BoxPicture.Of(subject),
            PlotKind.Series => SeriesPicture.Of(subject),
            PlotKind.NullDistribution => NullPicture.Of(subject),
            PlotKind.Bar => BarPicture.Of(subject),
            _ => PowerPicture.Of(subject),
        };
        return picture with
        {
            Title = subject.Group is { } group ? $"{picture.Title}: {Names.Label(group)}" : picture.Title,
            Caption = subject.Results is [TestResult test] ? $"{test.Test} test: {test.Conclusion}" : null,
        };
    }
}
