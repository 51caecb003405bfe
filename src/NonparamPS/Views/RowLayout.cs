using System.Runtime.CompilerServices;

namespace NonparamPS.Commands;

/// <summary>What the rows of one command share, so that they fit its screen and line up.</summary>
/// <param name="LabelWidth">How wide a label may be in a table.</param>
/// <param name="BlockWidth">How wide a block may be.</param>
/// <param name="TimeFormat">The format of times; null to choose one for each.</param>
internal sealed record RowLayout(int LabelWidth, int BlockWidth, string? TimeFormat)
{
    /// <summary>For copies, whose screen is unknown. A block of 79 does not wrap in a terminal of 80.</summary>
    public static readonly RowLayout Usual = new(LabelWidth: 30, BlockWidth: 79, TimeFormat: null);

    private static readonly ConditionalWeakTable<object, RowLayout> Chosen = new();

    public static RowLayout Of(PSObject row) => Chosen.TryGetValue(row.BaseObject, out var layout) ? layout : Usual;

    public void ApplyTo(PSObject row)
    {
        Chosen.Remove(row.BaseObject);
        Chosen.Add(row.BaseObject, this);
    }
}
