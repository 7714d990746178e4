namespace RailRisk;

/// <summary>How a section narrows towards its crown, which sets how deep a layer of smoke is.</summary>
public enum SectionShape
{
    /// <summary>A horseshoe or a vault.</summary>
    Arched,

    /// <summary>Upright walls and a flat ceiling.</summary>
    Box,
}

/// <summary>The free section of a bore, a shaft or a passage.</summary>
/// <param name="Area">In m2.</param>
/// <param name="Height">From the floor to the crown, in m. For a shaft, its width.</param>
public sealed record CrossSection(double Area, double Height)
{
    private readonly double? perimeter;

    /// <summary>In m2.</summary>
    public double Area
    {
        get;
        init => field = CheckedArea(value);
    } = CheckedArea(Area);

    /// <summary>From the floor to the crown, in m. For a shaft, its width.</summary>
    public double Height
    {
        get;
        init => field = CheckedHeight(value);
    } = CheckedHeight(Height);

    /// <summary>In m; if not set, that of a horseshoe, 3.8 times the root of the area (assumed).</summary>
    public double Perimeter
    {
        get => perimeter ?? HorseshoePerimeter(Area);
        init => perimeter = Require.Within(value, 1, 500, "A section's perimeter", "m");
    }

    /// <summary>Arched if not set.</summary>
    public SectionShape Shape { get; init; }

    /// <summary>4 A / P, in m.</summary>
    internal double HydraulicDiameter => 4 * Area / Perimeter;

    internal static double HorseshoePerimeter(double area) => 3.8 * Math.Sqrt(area);

    /// <summary>No shape has a shorter perimeter than a circle. A little is allowed for rounding.</summary>
    internal void RequirePossible(string owner)
    {
        double circle = 2 * Math.Sqrt(Math.PI * Area);
        if (Perimeter < 0.9 * circle)
        {
            throw new InvalidInputException(
                $"{owner} has an area of {Wording.Exact(Area)} m2 within a perimeter of "
                    + $"{Wording.Exact(Perimeter)} m. "
                    + $"Give a perimeter of at least {Wording.Rounded(circle, 3)} m, "
                    + "which is that of a circle."
            );
        }
    }

    private static double CheckedArea(double area) =>
        Require.Within(area, 0.5, 2000, "A section's area", "m2");

    private static double CheckedHeight(double height) =>
        Require.Within(height, 0.5, 50, "A section's height", "m");
}
