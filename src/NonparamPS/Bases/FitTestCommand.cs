using System.Collections;

namespace NonparamPS.Commands;

/// <summary>A test against a distribution whose parameters are given or estimated.</summary>
public abstract class FitTestCommand : TallyTestCommand, IDistributed
{
    private protected FitTestCommand() { }

    [Parameter]
    [OneChoice]
    public Distribution Distribution { get; set; }

    [Parameter]
    public IDictionary? Parameter { get; set; }

    [Parameter]
    public ScriptBlock? Cdf { get; set; }

    private protected Hypothesis Hypothesis { get; private set; } = new(default);

    private protected override Plan Configure(Plan shared)
    {
        ForbidUnless(!Has(nameof(Cdf)), "without -Cdf", nameof(Distribution), nameof(Parameter));
        Hypothesis = this.Hypothesis(Cdf);
        return base.Configure(shared);
    }
}
