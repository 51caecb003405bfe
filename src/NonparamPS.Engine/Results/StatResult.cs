using NonparamPS.Engine;

namespace NonparamPS;

/// <summary>Any result or row that this module gives. All are flat and immutable, and null means "does not apply".</summary>
public abstract class StatResult
{
    private protected StatResult() { }

    internal Evidence? Evidence { get; set; }

    internal Provenance? Provenance { get; set; }

    /// <summary>What the user should be told along with this result.</summary>
    internal virtual string? Caution => null;
}
