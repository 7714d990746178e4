namespace RailRisk;

/// <summary>The temperature of the gas at a lining over time.</summary>
public sealed record FireCurve : IHasWarnings
{
    internal const double LongestDuration = 48 * 3600;

    private const double Minute = 60;

    private readonly Func<double, double> byMinute;

    internal FireCurve(string name, double minutes, double convection, Func<double, double> byMinute)
    {
        Name = name;
        Duration = minutes * Minute;
        Convection = convection;
        this.byMinute = byMinute;
    }

    /// <summary>The standard curve for building fires.</summary>
    public static FireCurve Iso834 { get; } = new("ISO 834", minutes: 120, convection: 25, StandardFire);

    /// <summary>The Eurocode curve for hydrocarbon fires, which levels off at 1,100 °C.</summary>
    public static FireCurve Hydrocarbon { get; } =
        new("Hydrocarbon", minutes: 120, convection: 50, HydrocarbonFire);

    /// <summary>The Dutch curve for a tanker fire in a tunnel, which peaks at 1,350 °C.</summary>
    public static FireCurve Rws { get; } =
        Through("RWS", 120, [0, 3, 5, 10, 30, 60, 90, 120], [20, 890, 1140, 1200, 1300, 1350, 1300, 1200]);

    /// <summary>
    /// The German curve for railway tunnels: 1,200 °C from 5 to 60 minutes, and cold again at 170.
    /// </summary>
    public static FireCurve RabtRail { get; } =
        Through("RABT rail", 240, [0, 5, 60, 170], [15, 1200, 1200, 15]);

    /// <summary>The name, for tables and charts.</summary>
    public string Name { get; init; }

    /// <summary>
    /// How long the lining is followed, in s, up to 48 hours. Two hours are assumed for curves that never
    /// cool.
    /// </summary>
    public double Duration
    {
        get;
        init =>
            field = value is > 0 and <= LongestDuration
                ? value
                : throw new InvalidInputException(
                    $"The fire curve lasts {Wording.Exact(value)} s. "
                        + $"Give a time above 0 and up to {LongestDuration} s."
                );
    }

    /// <summary>The coefficient of convection at the surface, in W/(m2 K).</summary>
    public double Convection
    {
        get;
        init => field = Require.NotNegative(value, "The convection coefficient");
    }

    /// <summary>What was limited in making the curve; empty if nothing was.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; internal init; } = FrozenList<Warning>.Empty;

    /// <summary>
    /// The ceiling temperature over a real fire, by Li and Ingason's correlation. The fire burns no faster
    /// than its air allows, and the fuel left over burns later. The curve runs on for an hour after the fire
    /// is out.
    /// </summary>
    /// <param name="fire">The heat release with enough air. It must die down.</param>
    /// <param name="area">The tunnel's cross-section, in m2.</param>
    /// <param name="height">From the base of the fire to the ceiling, in m.</param>
    /// <param name="airSpeed">The airflow along the tunnel, in m/s.</param>
    /// <param name="fireRadius">The radius of a circle as large as the fire's base, in m.</param>
    public static FireCurve Natural(
        DesignFire fire,
        double area,
        double height,
        double airSpeed,
        double fireRadius = 3
    )
    {
        var natural = new NaturalFire(
            fire,
            Require.Positive(area),
            Require.Positive(airSpeed),
            Require.Positive(height),
            Require.Positive(fireRadius)
        );
        List<double> rises = natural.CeilingRises();
        double burningMinutes = (rises.Count - 1) * NaturalFire.Step / Minute;
        double[] minutes = Steps.Even(0, burningMinutes, rises.Count);
        double[] celsius =
        [
            .. rises.Select(rise => Air.UsualCelsius + Math.Min(rise, NaturalFire.HottestRise)),
        ];
        FireCurve curve = Through(
            $"Natural {Wording.Rounded(fire.Peak, 3)} MW",
            burningMinutes + 60,
            minutes,
            celsius
        );
        return curve with { CodedWarnings = natural.Warnings(rises.Max()).Freeze() };
    }

    /// <summary>The gas temperature, in °C, at a time in s from ignition.</summary>
    public double Temperature(double time) => byMinute(Require.NotNegative(time) / Minute);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The same curve with its rise above 20 °C multiplied.</summary>
    internal FireCurve Scaled(double severity)
    {
        double Scale(double minutes) =>
            Air.UsualCelsius + severity * (Temperature(Minute * minutes) - Air.UsualCelsius);
        return new(Name, Duration / Minute, Convection, Scale) { CodedWarnings = CodedWarnings };
    }

    /// <summary>In °C, as in EN 1991-1-2.</summary>
    private static double StandardFire(double minutes) => 20 + 345 * Math.Log10(8 * minutes + 1);

    /// <summary>In °C, as in EN 1991-1-2.</summary>
    private static double HydrocarbonFire(double minutes) =>
        20 + 1080 * (1 - 0.325 * Math.Exp(-0.167 * minutes) - 0.675 * Math.Exp(-2.5 * minutes));

    private static FireCurve Through(string name, double duration, double[] minutes, double[] celsius) =>
        new(name, duration, convection: 50, minute => Sorted.Interpolate(minutes, celsius, minute));
}
