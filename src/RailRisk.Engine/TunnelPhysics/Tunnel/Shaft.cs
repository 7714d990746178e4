namespace RailRisk;

/// <summary>What a shaft's fan does when the fans run.</summary>
public enum ShaftFanMode
{
    /// <summary>
    /// It supplies air upwind of the fire and extracts it downwind. In the safe bore it supplies.
    /// </summary>
    PushPull,

    /// <summary>It extracts, from the bore with the fire alone.</summary>
    Extract,

    /// <summary>It supplies.</summary>
    Supply,
}

/// <summary>
/// The fan of a shaft. It starts with the tunnel's other fans, and until then the shaft is open.
/// </summary>
/// <param name="Curve">Its pressure against its flow.</param>
public sealed record ShaftFan(FanCurve Curve)
{
    /// <summary>Which way it blows.</summary>
    public ShaftFanMode Mode { get; init; }

    /// <summary>How much later than the other fans it starts, in s.</summary>
    public double Delay
    {
        get;
        init => field = Require.Within(value, 0, 36_000, "A fan's delay", "s");
    }
}

/// <summary>An upright shaft from the crown to the open air. People do not escape by it.</summary>
/// <param name="Position">Of its foot, in m.</param>
/// <param name="Area">Its free section, in m2.</param>
/// <param name="Height">From the crown to its top, in m.</param>
public sealed record Shaft(double Position, double Area, double Height)
{
    /// <summary>
    /// Of its bends, grilles and dampers, in velocity heads, beside those at its two ends. Assumed: 1.
    /// </summary>
    public double Loss
    {
        get;
        init => field = Require.Within(value, 0, 1000, "A shaft's loss", "velocity heads");
    } = 1;

    /// <summary>Null if it is only open.</summary>
    public ShaftFan? Fan { get; init; }

    /// <summary>
    /// Of two bores, that in which trains go this way. If null, each bore has such a shaft.
    /// </summary>
    public Direction? Bore { get; init; }
}
