using System.Globalization;

namespace NonparamPS.Commands;

internal enum ValueKind
{
    Numbers,
    Labels,

    /// <summary>Labels if no value is a number.</summary>
    NumbersOrLabels,

    /// <summary>Booleans, zeros and ones, read as zeros and ones.</summary>
    Outcomes,
    NumbersOrOutcomes = Numbers,
}

/// <summary>What a cmdlet wants from its input.</summary>
internal sealed record Plan(Selector Value)
{
    public ValueKind Kind { get; init; }

    public bool KeepsOrder { get; init; }

    /// <summary>Whether a tally also keeps its observations batch by batch.</summary>
    public bool KeepsBatches { get; init; }

    public bool KeepsPartners { get; init; }

    public Selector? PartBy { get; init; }

    public string? PartName { get; init; }

    public IReadOnlyList<Selector> GroupBy { get; init; } = [];

    public Selector? CompareBy { get; init; }

    public Selector? Partner { get; init; }

    /// <summary>The partners, when they are given as a list rather than as a column of the input.</summary>
    public System.Collections.IEnumerable? PartnerList { get; init; }

    public Selector? Frequency { get; init; }

    public Selector? Label { get; init; }

    public CultureInfo? Culture { get; init; }

    public bool SkipInvalid { get; init; }

    /// <summary>Whether each item is just one more number of one sample.</summary>
    public bool IsPlain =>
        Kind == ValueKind.Numbers && Value.Text is null && GroupBy.Count == 0 && (CompareBy ?? Partner ?? Frequency ?? Label) is null;

    /// <summary>
    /// The fields of a record: the value, the group keys, then whichever of the others are in use. Rows with a frequency may come
    /// from Get-Tally, so its Unit column is looked for last.
    /// </summary>
    public IReadOnlyList<Selector> Fields() =>
        [
            Value,
            .. GroupBy,
            .. new[]
            {
                CompareBy,
                PartnerList is null ? Partner : null,
                Label,
                Frequency,
                Frequency is null ? null : Selector.Exactly("Unit"),
            }.OfType<Selector>(),
        ];
}
