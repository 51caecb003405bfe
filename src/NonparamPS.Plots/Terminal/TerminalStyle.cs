using System.Text;

namespace NonparamPS.Plots;

/// <summary>What a terminal can show.</summary>
internal sealed class TerminalStyle(bool colour, bool unicode)
{
    private const string Reset = "\e[0m";

    public Typesetter Text { get; } = unicode ? Typesetter.Unicode : Typesetter.Ascii;

    public char Side { get; } = unicode ? '│' : '|';

    public char SideTick { get; } = unicode ? '┤' : '+';

    public char Corner { get; } = unicode ? '└' : '+';

    public char Floor { get; } = unicode ? '─' : '-';

    public char FloorTick { get; } = unicode ? '┬' : '+';

    public string Bold(string text) => colour ? $"\e[1m{text}{Reset}" : text;

    public string Paint(params IEnumerable<Pen?> cells)
    {
        var line = new StringBuilder();
        byte? current = null;
        foreach (var pen in cells)
        {
            if (colour && pen is not null && pen.TerminalColour != current)
            {
                current = pen.TerminalColour;
                line.Append(current is null ? Reset : FormattableString.Invariant($"\e[38;5;{current}m"));
            }

            line.Append(pen is null ? ' ' : Glyph(pen));
        }

        return line.Append(current is null ? "" : Reset).ToString();
    }

    private char Glyph(Pen pen) => unicode ? pen.Glyph : pen.AsciiGlyph;
}
