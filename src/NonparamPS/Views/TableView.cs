namespace NonparamPS.Commands;

/// <summary>The table for one type of result. Its optional columns appear only when some row has a value for them.</summary>
/// <param name="TypeName">The type that it shows.</param>
/// <param name="Optional">The properties that decide the layout.</param>
/// <param name="Layout">The columns, as "property" or "property:header", given which of those are present.</param>
internal sealed record TableView(string TypeName, string[] Optional, Func<string[], string> Layout)
{
    /// <summary>Stands among the optional properties of a table that has a shorter form for when it does not fit.</summary>
    public const string Narrow = nameof(Narrow);

    public static readonly string[] LabelColumns = ["Group", "Sample", "Reference", "Label", "Keys"];

    public static IReadOnlyList<TableView> All { get; } =
    [
        new(typeof(ComparisonResult).FullName!, ["Group", "Sample", Narrow], has =>
            $"{string.Join(" ", has.Except([Narrow]))} Verdict ChangePercent:Change% Estimate Interval "
            + $"{(has.Contains(Narrow) ? "" : "Medians")} Sizes:N AdjustedPValue:Adj.p"
        )
        {
            IsTest = true,
        },
        Test<ChangePointResult>([], _ => "Sizes:N Index Label MedianBefore MedianAfter"),
        Test<RunsResult>([], _ => "Sizes:N Statistic ExpectedRuns LongestRun"),
        Test<TrendResult>(["Estimate"], has => has.Contains("Estimate") ? "Sizes:N Estimate Interval" : "Sizes:N Statistic EffectSize"),
        Test<TestResult>(["Sample", "Estimate"], has =>
            $"{(has.Contains("Sample") ? "Sample Reference" : "")} Sizes:N {(has.Contains("Estimate") ? "Estimate Interval" : "Statistic")}"
        ),
        Grouped<QuantileInterval>("Quantile Sizes:N Estimate Lower Upper Confidence"),
        Grouped<SampleSummary>("N Minimum P25 Median P75 P90 P95 P99 Maximum"),
        Grouped<PowerResult>("Test SampleSize Power Shift Alternative Alpha Method"),
        Grouped<EcdfPoint>("Value Probability Lower Upper") with
        {
            Streams = true,
        },
        Grouped<RankedValue>("Value Rank") with
        {
            Streams = true,
        },
        new(typeof(NullPoint).FullName!, [], _ => "Statistic Probability LowerTail UpperTail") { Streams = true },
        new(typeof(CriticalValue).FullName!, [], _ => "Test SampleSize Alternative Alpha Lower Upper Size Method"),
        new(TallyRows.TypeName, ["Keys"], has => has.Length > 0 ? "Keys:(keys) Value Frequency" : "Value Frequency"),
    ];

    /// <summary>Whether it can have so many rows that they are shown as they come, in columns of fixed width.</summary>
    public bool Streams { get; init; }

    /// <summary>Whether the rows stand under a line that says what was tested.</summary>
    public bool IsTest { get; init; }

    public string NameFor(string[] present) => string.Join("#", present.Prepend(TypeName));

    public IEnumerable<(string Property, string Header)> Columns(string[] present) =>
        Layout(present)
            .Split([' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(column => column.Split(':'))
            .Select(parts => (parts[0], parts[parts.Length - 1]));

    private static TableView Test<T>(string[] optional, Func<string[], string> figures) =>
        new(typeof(T).FullName!, ["Group", .. optional, "AdjustedPValue"], has =>
            $"{(has.Contains("Group") ? "Group" : "")} {figures(has)} PValue {(has.Contains("AdjustedPValue") ? "AdjustedPValue:Adj.p Significant" : "Significant Method")}"
        )
        {
            IsTest = true,
        };

    private static TableView Grouped<T>(string columns) => new(typeof(T).FullName!, ["Group"], has => $"{string.Join(" ", has)} {columns}");
}
