namespace RailRisk;

/// <summary>Nelson and MacLennan's hydraulic model of a crowd, as in Yoon's equations 3 to 5.</summary>
public static class Hydraulic
{
    /// <summary>The speed constant on the level, in m/s.</summary>
    public const double Level = 1.4;

    /// <summary>a in S = k (1 - a D), in m2.</summary>
    private const double AreaPerPerson = 0.266;

    /// <summary>In people per m2, below which nobody is hindered.</summary>
    private const double FreeDensity = 0.54;

    // The boundary layers, in m.
    private const double WallLayer = 0.15;
    private const double HandrailLayer = 0.09;

    /// <summary>
    /// The speed constant on steps, in m/s, from their tread and riser in m: k = 0.86 sqrt(tread / riser).
    /// </summary>
    public static double StepConstant(double tread, double riser) =>
        0.86 * Math.Sqrt(Require.Positive(tread) / Require.Positive(riser));

    /// <summary>
    /// A crowd's speed, in m/s: S = k (1 - 0.266 D). It stands still from a density of 3.76.
    /// </summary>
    /// <param name="density">In people per m2. Below 0.54 nobody is hindered.</param>
    /// <param name="constant"><see cref="Level"/>, or that of some steps.</param>
    public static double Speed(double density, double constant = Level)
    {
        Require.Positive(constant);
        double hinderingDensity = Math.Max(Require.NotNegative(density), FreeDensity);
        return constant * Math.Max(1 - AreaPerPerson * hinderingDensity, 0);
    }

    /// <summary>
    /// The width that a crowd uses, in m: it keeps 0.15 m from each side, and 0.09 m from a handrail.
    /// </summary>
    /// <param name="width">The clear width, in m.</param>
    /// <param name="handrail">From one wall to the middle of its handrail, in m; 0 for none.</param>
    public static double EffectiveWidth(double width, double handrail = 0)
    {
        double handrailSide = Math.Max(WallLayer, Require.NotNegative(handrail) + HandrailLayer);
        return Require.Positive(width - WallLayer - handrailSide, "The width less its boundary layers");
    }

    /// <summary>The most people a second that pass: the greatest S D W, which is k W / (4 x 0.266).</summary>
    /// <param name="effectiveWidth">In m.</param>
    /// <param name="constant"><see cref="Level"/>, or that of some steps.</param>
    public static double Capacity(double effectiveWidth, double constant = Level) =>
        Require.Positive(effectiveWidth) * Require.Positive(constant) / (4 * AreaPerPerson);

    /// <summary>
    /// The speed on the level at which a flow, given as a share of the capacity, moves without jamming.
    /// </summary>
    internal static double SpeedAtLoad(double load)
    {
        // The lower root of load = 4 a D (1 - a D).
        double density = (1 - Math.Sqrt(1 - Math.Min(load, 1))) / (2 * AreaPerPerson);
        return Speed(density);
    }

    /// <summary>
    /// The least time, from the first leaving, in which someone behind a full stream covers a distance. The
    /// stream thins from its front as it goes: this is the kinematic wave (Lighthill and Whitham 1955) of the
    /// same speed law.
    /// </summary>
    /// <param name="queueTime">The time that those ahead need to pass one point.</param>
    /// <param name="distance">In m.</param>
    internal static double StreamTime(double queueTime, double distance)
    {
        double freeTime = distance / Level;
        return freeTime + queueTime / 2 + Math.Sqrt(queueTime * (queueTime / 4 + freeTime));
    }
}
