using Plotly.NET;
using static Plotly.NET.StyleParam;

namespace RailRisk;

/// <summary>
/// The colours and sizes of a figure. A pen is a number that picks a colour, a dash, a symbol and a hatching.
/// </summary>
/// <param name="Greyscale">Greys only; lines differ by dash and bars by hatching.</param>
/// <param name="FontSize">In CSS pixels.</param>
/// <param name="Size">
/// In CSS pixels, for a saved figure. On a page the figure takes the width that it finds.
/// </param>
internal sealed record Look(bool Greyscale, double FontSize, (int Width, int Height)? Size = null)
{
    public const int Neutral = -1;

    /// <summary>
    /// Chromium puts Noto's CJK fonts into a PDF as Type 3, which journals refuse; so they come last.
    /// </summary>
    public const string Fonts =
        "Arial, Helvetica, 'Liberation Sans', 'DejaVu Sans', 'Malgun Gothic', NanumGothic, "
        + "'Apple SD Gothic Neo', 'Noto Sans CJK KR', sans-serif";

    public static readonly Color Grid = Color.fromString("rgba(128,128,128,0.2)");
    public static readonly Color Frame = Color.fromString("rgba(128,128,128,0.9)");
    public static readonly Color Black = Color.fromString("black");
    public static readonly Look Screen = new(false, 13);

    /// <summary>
    /// Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
    /// </summary>
    private static readonly (int, int, int)[] Colours =
    [
        (0, 114, 178),
        (213, 94, 0),
        (0, 158, 115),
        (204, 121, 167),
        (230, 159, 0),
        (86, 180, 233),
        (140, 110, 70),
    ];

    private static readonly int[] Greys = [0, 70, 30, 110, 50, 130, 90];

    private static readonly DrawingStyle[] Dashes =
    [
        DrawingStyle.Solid,
        DrawingStyle.Dash,
        DrawingStyle.Dot,
        DrawingStyle.DashDot,
        DrawingStyle.LongDash,
        DrawingStyle.LongDashDot,
        DrawingStyle.Solid,
    ];

    private static readonly MarkerSymbol[] Symbols =
    [
        MarkerSymbol.Circle,
        MarkerSymbol.Square,
        MarkerSymbol.Diamond,
        MarkerSymbol.TriangleUp,
        MarkerSymbol.X,
        MarkerSymbol.TriangleDown,
        MarkerSymbol.Cross,
        MarkerSymbol.Star,
        MarkerSymbol.NewModified(MarkerSymbol.Circle, SymbolStyle.Open),
        MarkerSymbol.NewModified(MarkerSymbol.Square, SymbolStyle.Open),
        MarkerSymbol.NewModified(MarkerSymbol.Diamond, SymbolStyle.Open),
    ];

    private static readonly PatternShape[] Hatches =
    [
        PatternShape.None,
        PatternShape.DiagonalDescending,
        PatternShape.Dots,
        PatternShape.DiagonalAscending,
        PatternShape.DiagonalChecked,
        PatternShape.HorizontalLines,
        PatternShape.Checked,
    ];

    /// <summary>Lines and markers shrink with the text.</summary>
    public double Scale => FontSize / Screen.FontSize;

    /// <summary>For a file, which has white paper, and not for a page, which shows through.</summary>
    public bool IsPrinted => Size is not null;

    public static DrawingStyle Dash(int pen) => Pick(Dashes, pen);

    public static MarkerSymbol Symbol(int pen) => Pick(Symbols, pen);

    public PatternShape Hatch(int pen) => Greyscale ? Pick(Hatches, pen) : PatternShape.None;

    public Color Colour(int pen, double opacity = 1)
    {
        int grey = pen == Neutral ? 128 : Pick(Greys, pen);
        var (red, green, blue) = Greyscale || pen == Neutral ? (grey, grey, grey) : Pick(Colours, pen);
        return Color.fromString($"rgba({red},{green},{blue},{Wording.Exact(opacity)})");
    }

    private static T Pick<T>(T[] choices, int pen) => choices[Math.Max(pen, 0) % choices.Length];
}
