namespace RailRisk;

/// <summary>How smoke slows a walker.</summary>
public enum SmokeSlowing
{
    /// <summary>It does not, as in Yoon's program.</summary>
    None,

    /// <summary>Frantzich and Nilsson's line, as a share of the free speed and never under a tenth of it. It was measured at extinctions of 2 to 8 per m.</summary>
    FrantzichNilsson,

    /// <summary>Fridolf's rule: 0.34 m/s slower for each metre of visibility under 3 m, down to 0.2 m/s.</summary>
    Fridolf,
}

/// <summary>Nelson and MacLennan's hydraulic model of a crowd, as in Yoon's equations 3 to 5.</summary>
public static class Hydraulic
{
    /// <summary>The speed constant on the level, in m/s.</summary>
    public const double Level = 1.4;

    private const double AreaPerPerson = 0.266;
    private const double FreeDensity = 0.54;
    private const double WallLayer = 0.15;
    private const double HandrailLayer = 0.09;

    /// <summary>The speed constant on steps, in m/s, from their tread and riser in m.</summary>
    public static double StepConstant(double tread, double riser) =>
        0.86 * Math.Sqrt(Require.Positive(tread) / Require.Positive(riser));

    /// <summary>A crowd's speed, in m/s.</summary>
    /// <param name="density">In people per m2. Below 0.54 nobody is hindered.</param>
    /// <param name="constant"><see cref="Level"/>, or that of some steps.</param>
    public static double Speed(double density, double constant = Level) =>
        Require.Positive(constant)
        * Math.Max(1 - AreaPerPerson * Math.Max(Require.NotNegative(density), FreeDensity), 0);

    /// <summary>The width that a crowd uses, in m: it keeps 0.15 m from each side, and 0.09 m from a handrail.</summary>
    /// <param name="width">The clear width, in m.</param>
    /// <param name="handrail">From one wall to the middle of its handrail, in m; 0 for none.</param>
    public static double EffectiveWidth(double width, double handrail = 0) =>
        Require.Positive(
            width - WallLayer - Math.Max(WallLayer, Require.NotNegative(handrail) + HandrailLayer),
            "The width less its boundary layers"
        );

    /// <summary>The most people a second that pass.</summary>
    /// <param name="effectiveWidth">In m.</param>
    /// <param name="constant"><see cref="Level"/>, or that of some steps.</param>
    public static double Capacity(double effectiveWidth, double constant = Level) =>
        Require.Positive(effectiveWidth) * Require.Positive(constant) / (4 * AreaPerPerson);

    /// <summary>A walker's speed in smoke, in m/s.</summary>
    /// <param name="law">How smoke slows.</param>
    /// <param name="speed">In clear air, in m/s.</param>
    /// <param name="extinction">In 1/m.</param>
    internal static double InSmoke(SmokeSlowing law, double speed, double extinction) =>
        law switch
        {
            SmokeSlowing.FrantzichNilsson => speed * Math.Max(1 - 0.057 / 0.706 * extinction, 0.1),
            SmokeSlowing.Fridolf => Math.Min(speed, Math.Max(0.2, speed - 0.34 * (3 - 2 / extinction))),
            _ => speed,
        };

    /// <summary>The speed on the level at which a flow, given as a share of the capacity, moves without jamming.</summary>
    internal static double SpeedAtLoad(double load) =>
        Speed((1 - Math.Sqrt(1 - Math.Min(load, 1))) / (2 * AreaPerPerson));

    /// <summary>
    /// The least time, from the first leaving, in which someone behind a full stream covers a distance. The stream thins from its
    /// front as it goes: this is the kinematic wave (Lighthill and Whitham 1955) of the same speed law.
    /// </summary>
    /// <param name="queueTime">The time that those ahead need to pass one point.</param>
    /// <param name="distance">In m.</param>
    internal static double StreamTime(double queueTime, double distance) =>
        distance / Level + queueTime / 2 + Math.Sqrt(queueTime * (queueTime / 4 + distance / Level));
}
