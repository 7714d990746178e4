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
}
