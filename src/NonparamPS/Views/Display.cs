using System.ComponentModel;

namespace NonparamPS.Commands;

/// <summary>What the format file calls. It is public only for that, and is not for scripts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Display
{
    public static string Block(PSObject result) => BlockView.Of(result);

    public static string Cell(PSObject result, string column) =>
        TextWidth.Clip(CellText.Of(result, column), Views.LabelWidth(result, column) ?? int.MaxValue);
}
