namespace RailRisk;

/// <summary>The colours and sizes of a figure.</summary>
/// <param name="Greyscale">Greys only; lines differ by dash and bars by hatching.</param>
/// <param name="FontSize">In CSS pixels.</param>
/// <param name="Size">In CSS pixels, for a saved figure. On a page the figure takes the width that it finds.</param>
internal sealed record Look(bool Greyscale, double FontSize, (double Width, double Height)? Size = null)
{
    public const int Neutral = -1;
    public const string Grid = "rgba(128,128,128,0.2)";
    public const string Frame = "rgba(128,128,128,0.9)";
    public const string Fonts =
        "Arial, Helvetica, 'Liberation Sans', 'Noto Sans CJK KR', 'Malgun Gothic', 'Apple SD Gothic Neo', sans-serif";

    public static readonly Look Screen = new(false, 13);

    /// <summary>Okabe and Ito's colours, which readers with any common colour blindness can tell apart.</summary>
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
    private static readonly string[] Dashes =
    [
        "solid",
        "dash",
        "dot",
        "dashdot",
        "longdash",
        "longdashdot",
        "solid",
    ];
    private static readonly string[] Symbols =
    [
        "circle",
        "square",
        "diamond",
        "triangle-up",
        "x",
        "triangle-down",
        "cross",
        "star",
        "circle-open",
        "square-open",
        "diamond-open",
    ];
    private static readonly string[] Hatches = ["", "/", ".", "\\", "x", "-", "+"];

    /// <summary>Lines and markers shrink with the text.</summary>
    public double Scale => FontSize / Screen.FontSize;

    public static string Dash(int pen) => Dashes[Math.Max(pen, 0) % Dashes.Length];

    public static string Symbol(int pen) => Symbols[Math.Max(pen, 0) % Symbols.Length];

    public string Hatch(int pen) => Greyscale ? Hatches[Math.Max(pen, 0) % Hatches.Length] : "";

    public string Colour(int pen, double opacity = 1)
    {
        int grey = pen == Neutral ? 128 : Greys[pen % Greys.Length];
        var (red, green, blue) =
            Greyscale || pen == Neutral ? (grey, grey, grey) : Colours[pen % Colours.Length];
        return $"rgba({red},{green},{blue},{Wording.Exact(opacity)})";
    }
}
