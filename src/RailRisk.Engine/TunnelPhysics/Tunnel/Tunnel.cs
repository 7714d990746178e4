namespace RailRisk;

/// <summary>
/// A tunnel: one plain tube, unless it is given a profile, shafts, a second bore or the like. Positions run
/// from 0 at one portal to the length at the other.
/// </summary>
public sealed partial record Tunnel
{
    internal const double UsualWallCoefficient = 14;

    private readonly double? perimeter;
    private readonly double? width;

    /// <summary>From portal to portal, in m; at most 100 km.</summary>
    public required double Length
    {
        get;
        init => field = Require.Within(value, 50, 100_000, "The tunnel's length", "m");
    }

    /// <summary>The free cross-section, in m2.</summary>
    public required double Area
    {
        get;
        init => field = Require.Within(value, 10, 500, "The tunnel's area", "m2");
    }

    /// <summary>From the track to the crown, in m.</summary>
    public required double Height
    {
        get;
        init => field = Require.Within(value, 2, 30, "The tunnel's height", "m");
    }

    /// <summary>In m; the area over the height if not set.</summary>
    public double Width
    {
        get => width ?? Area / Height;
        init => width = Require.Within(value, 2, 50, "The tunnel's width", "m");
    }

    /// <summary>
    /// In m; if not set, that of a horseshoe section, 3.8 times the root of the area (assumed).
    /// </summary>
    public double Perimeter
    {
        get => perimeter ?? CrossSection.HorseshoePerimeter(Area);
        init => perimeter = Require.Within(value, 10, 200, "The tunnel's perimeter", "m");
    }

    /// <summary>
    /// The rise towards greater positions, in m per km, if it is the same throughout. Otherwise give a
    /// <see cref="Profile"/>.
    /// </summary>
    public double Slope
    {
        get;
        init =>
            field = Require.Within(value, -Gradient.Steepest, Gradient.Steepest, "The slope", "per mille");
    }

    /// <summary>Darcy's friction factor of the walls. Assumed: 0.02.</summary>
    public double FrictionFactor
    {
        get;
        init => field = Require.Within(value, 0.005, 0.2, "The friction factor");
    } = 0.02;

    /// <summary>
    /// Heat lost from parcels of smoke to the walls, in W/(m2 K); the other smoke models compute it. Fitted
    /// to the Memorial Tunnel fan tests: 14.
    /// </summary>
    public double WallCoefficient
    {
        get;
        init => field = Require.Within(value, 0.1, 200, "The wall coefficient", "W/(m2 K)");
    } = UsualWallCoefficient;

    /// <summary>Of the air and the walls before the fire, in °C. Assumed: 20.</summary>
    public double AmbientTemperature
    {
        get;
        init => field = Require.Within(value, -40, 50, "The ambient temperature", "°C");
    } = Air.UsualCelsius;

    /// <summary>
    /// The wind's or the weather's pressure at the portal at 0, less that at the other, in Pa.
    /// </summary>
    public double PortalPressure
    {
        get;
        init => field = Require.Within(value, -2000, 2000, "The portal pressure", "Pa");
    }

    /// <summary>
    /// The most between exits, in m. They cut the tunnel into the fewest equal parts no longer than this.
    /// Null: portals only.
    /// </summary>
    public double? ExitSpacing
    {
        get;
        init =>
            field = value is { } spacing ? Require.Within(spacing, 20, 1e6, "The exit spacing", "m") : null;
    }

    /// <summary>Exits at given positions, in m, beside any from <see cref="ExitSpacing"/>.</summary>
    public IReadOnlyList<double> ExitPositions
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<double>.Empty;

    /// <summary>The clear width of an exit's door, in m. Published: 1.4, the least in the TSI.</summary>
    public double ExitWidth
    {
        get;
        init => field = Require.Within(value, 0.5, 20, "The exit's width", "m");
    } = 1.4;

    /// <summary>The width that people can walk on, in m. Published: 0.8, the least in the TSI.</summary>
    public double WalkwayWidth
    {
        get;
        init => field = Require.Within(value, 0.55, 30, "The walkway's width", "m");
    } = 0.8;

    /// <summary>From the wall to the middle of a handrail, in m; 0 if there is none.</summary>
    public double Handrail
    {
        get;
        init => field = Require.Within(value, 0, 0.25, "The handrail's reach", "m");
    }

    internal double AirDensity => Air.Density(AmbientTemperature);

    internal double AmbientKelvin => AmbientTemperature + Air.Kelvin;

    /// <summary>
    /// The pressure lost from portal to portal, in velocity heads: entry + exit + f L P / (4 A).
    /// </summary>
    internal double Resistance
    {
        get
        {
            const double EntryLoss = 0.5;
            const double ExitLoss = 1;
            double friction = FrictionFactor * Length * Perimeter / (4 * Area);
            return EntryLoss + ExitLoss + friction;
        }
    }

    /// <summary>The time in which smoke loses all but 1/e of its heat, in s: rho cp A / (h P).</summary>
    internal double CoolingTime => AirDensity * Air.SpecificHeat * Area / (WallCoefficient * Perimeter);

    /// <summary>The positions of both portals and every exit, rising, in m.</summary>
    public double[] WaysOut()
    {
        int parts = Math.Max(Parts(ExitSpacing ?? Length), 1);
        double[] even = Steps.Even(0, Length, parts + 1);
        IEnumerable<double> placed = ExitPositions.Select(position =>
            Require.Within(position, 0, Length, "An exit's position", "m")
        );
        return
        [
            .. even.Concat(placed).Concat(RescuePoints.SelectMany(point => point.Exits())).Distinct().Order(),
        ];
    }

    /// <summary>The exits between the portals.</summary>
    internal int ExitCount => WaysOut().Length - 2;

    /// <summary>
    /// The fewest equal parts that are no longer than a spacing in m. Rounding must not add one.
    /// </summary>
    internal int Parts(double spacing) => (int)Math.Ceiling(Length / spacing - 1e-9);
}
