namespace NonparamPS.Engine;

/// <summary>What a result was computed from, kept so that it can be drawn. The rows of one table share one.</summary>
internal sealed class Evidence(PlotKind natural, params IReadOnlyList<Tally> samples)
{
    public PlotKind Natural { get; } = natural;

    /// <summary>The one sample; or the sample, then its reference; or all levels.</summary>
    public IReadOnlyList<Tally> Samples { get; } = samples;

    public Series? Series { get; init; }

    /// <summary>The distribution that a sample was tested against.</summary>
    public ContinuousLaw? Law { get; init; }

    /// <summary>A value of the data that the analysis turns on, such as the median under test or the threshold of the runs.</summary>
    public (string Name, double Value)? Mark { get; init; }

    /// <summary>Counts by category or bin, with those that were expected.</summary>
    public (CategoryCounts Observed, double[] Expected)? Counts { get; init; }

    /// <summary>The level of the band around an empirical distribution function.</summary>
    public double BandConfidence { get; init; } = 0.95;

    /// <summary>Gives the whole null distribution, or refuses if there is none or it is too large.</summary>
    public Func<NullTable>? Tabulate { get; init; }

    /// <summary>The approximate power at any sample size.</summary>
    public Func<double, double>? PowerCurve { get; init; }

    /// <summary>A test's statistic against its null distribution.</summary>
    public NullModel? Null { get; set; }
}
