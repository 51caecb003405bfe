using System.Collections;

namespace NonparamPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "ChiSquareFit")]
[OutputType(typeof(ChiSquareResult), typeof(bool))]
public sealed partial class TestChiSquareFitCommand : TallyTestCommand, IDistributed
{
    private Hypothesis? hypothesis;
    private List<KeyValuePair<string, double>>? weights;

    [Parameter]
    public IDictionary? Expected { get; set; }

    [Parameter]
    public int EstimatedParameterCount { get; set; }

    [Parameter]
    public int? BinCount { get; set; }

    private protected override Plan Configure(Plan shared)
    {
        var isBinned = Has(nameof(Distribution)) || Has(nameof(Parameter));
        ForbidUnless(isBinned, "with -Distribution", nameof(BinCount));
        ForbidUnless(!isBinned, "to categories, without -Distribution", nameof(Expected), nameof(EstimatedParameterCount));
        Arguments.InRange(BinCount ?? 2, 2, 1_000_000, nameof(BinCount));
        Arguments.InRange(EstimatedParameterCount, 0, 1_000_000, nameof(EstimatedParameterCount));
        hypothesis = isBinned ? this.Hypothesis() : null;

        // A hashtable's order changes from one process to the next, and a simulation must not.
        weights = Expected is null
            ? null
            :
            [
                .. Arguments
                    .Table(Expected, nameof(Expected))
                    .OrderBy(weight => Expected is Hashtable ? weight.Key : "", StringComparer.OrdinalIgnoreCase),
            ];
        return weights?.Any(weight => weight.Value < 0) == true
            ? throw AnalysisException.InvalidParameter("The weights in -Expected must be 0 or more.")
            : base.Configure(shared) with
            {
                Kind = isBinned ? ValueKind.Numbers : ValueKind.Labels,
            };
    }

    private protected override IReadOnlyList<TestResult> Test(Dataset data) =>
        hypothesis is null
            ? EachGroup<TestResult>(data, group =>
                [ChiSquareFit.Categories(group.Only.ToCategories(), weights, EstimatedParameterCount, Options)]
            )
            : EachTally(data, sample => ChiSquareFit.Binned(sample, hypothesis, BinCount, Options));
}
