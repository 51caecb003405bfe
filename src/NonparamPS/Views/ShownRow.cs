namespace NonparamPS.Commands;

/// <summary>A result as the views read it: by name, so that copies from remoting look the same.</summary>
internal sealed class ShownRow(PSObject result, RowLayout layout)
{
    public PSObject Result { get; } = result;

    public RowLayout Layout { get; } = layout;

    /// <summary>On a result, a note property is a -GroupBy key, which may have any name, such as Verdict or Time. A tally's row has no others.</summary>
    public object? this[string property] =>
        Result.Properties[property] switch
        {
            null => null,
            PSNoteProperty when !IsTallyRow => null,
            var own => Cells.Unwrap(own.Value),
        };

    private bool IsTallyRow => Result.TypeNames.Any(name => name.EndsWith(TallyRows.TypeName, StringComparison.Ordinal));

    /// <summary>The unit, if it is one of ours: a copy may hold any text there.</summary>
    public string? Unit => this["Unit"] is string unit and ("ms" or "B" or "%") ? unit : null;

    public bool Has(string property) => this[property] is not null;

    /// <summary>The cell of that name, safe for a terminal. It is empty if the result has no such value.</summary>
    public string Text(string name) => Words.Visible(CellText.Of(this, name));

    /// <summary>The cell between two pieces of text, or nothing at all if it is empty.</summary>
    public string Phrase(string before, string name, string after = "") => Text(name) is { Length: > 0 } text ? before + text + after : "";
}
