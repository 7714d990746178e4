namespace RailRisk;

/// <summary>
/// How passengers behave. A distribution here is real variation between people or between fires, not a lack
/// of knowledge.
/// </summary>
public sealed record Evacuation
{
    /// <summary>
    /// Each person's own speed when unhindered, in m/s. Assumed: normal, mean 1, sd 0.2, at least 0.3.
    /// </summary>
    public Distribution WalkingSpeed
    {
        get;
        init => field = PhysicalRanges.Require(value, PhysicalRange.Positive, "The walking speed", "m/s");
    } = new Normal(1, 0.2).Truncate(min: 0.3);

    /// <summary>
    /// Recognition and response after the alarm, in s, drawn once for each fire. Published by Yoon: normal,
    /// mean 60. The sd of 20 is assumed.
    /// </summary>
    public Distribution PreMovement
    {
        get;
        init =>
            field = PhysicalRanges.Require(value, PhysicalRange.NotNegative, "The pre-movement time", "s");
    } = new Normal(60, 20).Truncate(min: 0);

    /// <summary>How full the train is, as a fraction, drawn once for each fire. Assumed: 1.</summary>
    public Distribution Occupancy
    {
        get;
        init => field = PhysicalRanges.Require(value, PhysicalRange.Fraction, "The occupancy");
    } = 1;

    /// <summary>Whether smoke slows people.</summary>
    public SmokeSlowing Slowing { get; init; }

    /// <summary>
    /// Where people breathe layered smoke, in m above the track. Assumed: 1.8. Add the height of a raised
    /// walkway.
    /// </summary>
    public double HeadHeight
    {
        get;
        init => field = TunnelFire.CheckedHeadHeight(value);
    } = TunnelFire.UsualHeadHeight;

    /// <summary>
    /// The people a second who get down from a train, for each m of door. If null, that of the hydraulic
    /// model, about 0.76. Published: 0.143, in a field test in Stockholm's metro. It does not apply where the
    /// way out is level with the floor.
    /// </summary>
    public double? DoorFlow
    {
        get;
        init =>
            field = value is { } flow
                ? Require.Within(flow, 0.01, 2, "The flow from a car's door", "people/(m s)")
                : null;
    }

    /// <summary>
    /// The time in which a shut car's air comes within 1/e of the tunnel's, in s; 0 if cars give no shelter.
    /// </summary>
    public double CarLeakTime
    {
        get;
        init => field = Require.Within(value, 0, 36_000, "The time for smoke to leak into a car", "s");
    }

    /// <summary>
    /// The share of people who are slow, need longer at a car's door, and hold others up on a narrow walkway.
    /// </summary>
    public double ReducedMobility
    {
        get;
        init => field = Require.Probability(value, "The share with reduced mobility");
    }

    /// <summary>The most that they walk at, in m/s. Published for Korean road tunnels: 0.6.</summary>
    public double ReducedSpeed
    {
        get;
        init => field = Require.Within(value, 0.1, 2, "The speed with reduced mobility", "m/s");
    } = 0.6;

    /// <summary>
    /// Whether people take a nearer exit behind them where that is safe, and turn back from flames. If not,
    /// they take the first ahead.
    /// </summary>
    public bool ChoosesExit { get; init; }

    /// <summary>
    /// The share of people who walk past an exit whose lit sign cannot be seen from 2 m. None do if it can be
    /// seen from 10 m.
    /// </summary>
    public double MissedExit
    {
        get;
        init => field = Require.Probability(value, "The share who miss an exit");
    }

    /// <summary>
    /// Whether flames harm all who stand or walk near them. If not, only those who pass them.
    /// </summary>
    public bool FeelsFlames { get; init; }

    /// <summary>Whether what people do depends on what they can see.</summary>
    internal bool NeedsSight => Slowing != SmokeSlowing.None || ChoosesExit || MissedExit > 0;
}
