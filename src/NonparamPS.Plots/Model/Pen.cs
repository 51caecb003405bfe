namespace NonparamPS.Plots;

/// <summary>
/// How a layer looks in each medium. The colours are mostly Okabe and Ito's, and glyphs and dashes repeat what they tell.
/// </summary>
/// <param name="Colour">For SVG.</param>
/// <param name="TerminalColour">A place in the 256-colour palette; null for the terminal's own text colour.</param>
/// <param name="Glyph">For a Unicode terminal.</param>
/// <param name="AsciiGlyph">For any other.</param>
internal sealed record Pen(string Colour, byte? TerminalColour, char Glyph, char AsciiGlyph)
{
    /// <summary>For things that are compared in one picture.</summary>
    public static IReadOnlyList<Pen> Palette { get; } =
    [
        new("#0072B2", 33, '●', '*'),
        new("#D98E00", 172, '○', 'o') { Dashes = [9, 3], IsHollow = true },
        new("#009E73", 36, '▲', 'x') { Dashes = [2, 3] },
        new("#CC79A7", 175, '■', '@') { Dashes = [10, 3, 2, 3], IsHollow = true },
        new("#56B4E9", 74, '▼', '%') { Dashes = [5, 5] },
        new("#661100", 137, '◊', '&') { Dashes = [16, 4], IsHollow = true },
    ];

    public static Pen Data => Palette[0];

    /// <summary>What theory, or a fit, expects.</summary>
    public static Pen Theory { get; } = new("#222222", null, '+', '+') { Dashes = [6, 4], Thickness = 1.5 };

    public static Pen Highlight { get; } = new("#D55E00", 202, '█', '#') { Thickness = 3.5 };

    /// <summary>A line through the data: a trend, or a median.</summary>
    public static Pen Fit { get; } = new("#D55E00", 202, '■', '#') { Thickness = 2.5 };

    public static Pen Forecast { get; } = new("#D55E00", 202, '·', ':') { Dashes = [6, 4] };

    public static Pen Higher { get; } = new("#C4400B", 202, '▲', '^');

    public static Pen Lower { get; } = new("#0072B2", 33, '▼', 'v');

    public static Pen Equivalent { get; } = new("#009E73", 36, '●', '=');

    public static Pen Unclear { get; } = new("#707780", 244, '○', '?') { IsHollow = true };

    public static Pen Upright { get; } = new("#222222", null, '│', '|') { Thickness = 1.8 };

    public static Pen Level { get; } = new("#222222", null, '─', '-') { Thickness = 1.2 };

    public static Pen Link { get; } = new("#B0B0B0", 244, '·', '.') { Thickness = 1 };

    public static Pen Solid { get; } = new("#0072B2", 33, '▒', '=') { Fill = "#9CC8E2", Thickness = 1 };

    public static Pen Band { get; } = new("#7FB2D0", 244, '░', '.') { Fill = "#DDECF5", Thickness = 0.8 };

    /// <summary>A baseline is grey wherever it is drawn, so that the eye goes to what is compared with it.</summary>
    public static Pen Baseline { get; } = new("#707780", 244, '○', 'o') { Dashes = [5, 3], IsHollow = true };

    public static Pen BaselineSolid { get; } = new("#707780", 244, '░', ':') { Fill = "#E3E5E8", Thickness = 1 };

    public double Thickness { get; init; } = 2;

    /// <summary>Lengths of dash and gap, in pixels.</summary>
    public double[]? Dashes { get; init; }

    public string? Fill { get; init; }

    public bool IsHollow { get; init; }

    /// <summary>The same colour, for a few dots that matter.</summary>
    public Pen Heavy() => this with { Thickness = Highlight.Thickness };

    /// <summary>The same colour, with a glyph that lets dots stand out against it in a terminal.</summary>
    public Pen WithGlyphOf(Pen other) => this with { Glyph = other.Glyph, AsciiGlyph = other.AsciiGlyph };
}
