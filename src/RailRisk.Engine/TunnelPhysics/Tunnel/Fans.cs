namespace RailRisk;

/// <summary>Which way the operator has the fans blow.</summary>
public enum FanRule
{
    /// <summary>
    /// Towards the nearer end of the train, past the fewest people; either way for a fire in the middle.
    /// </summary>
    AwayFromPeople,

    /// <summary>Either way, equally often.</summary>
    EitherWay,

    /// <summary>The way that the train was going.</summary>
    WithTrain,

    /// <summary>Against the way that the train was going.</summary>
    AgainstTrain,

    /// <summary>With the natural draught; either way in a level tunnel.</summary>
    Uphill,
}

/// <summary>
/// Longitudinal ventilation. The fans push until the air has a set speed, then hold it; they never brake a
/// faster draught.
/// </summary>
public sealed record Fans
{
    /// <summary>The air speed to hold, in m/s. Published: 2.5, the Korean rule.</summary>
    public double Speed
    {
        get;
        init => field = Require.Within(value, 0.1, 15, "The fans' air speed", "m/s");
    } = 2.5;

    /// <summary>
    /// The most that they can push, in Pa. If not set, enough to bring still air to speed in a minute
    /// (assumed).
    /// </summary>
    public double? Pressure
    {
        get;
        init =>
            field = value is { } pressure
                ? Require.Within(pressure, 0.1, 1e5, "The fans' pressure", "Pa")
                : null;
    }

    /// <summary>From the fire's detection to their start, in s.</summary>
    public double Delay
    {
        get;
        init => field = Require.Within(value, 0, 36_000, "The fans' delay", "s");
    }

    /// <summary>From their start to full thrust, in s. Assumed: 60.</summary>
    public double RampTime
    {
        get;
        init => field = Require.Within(value, 1, 3600, "The fans' ramp time", "s");
    } = 60;

    /// <summary>Which way they blow in an assessment.</summary>
    public FanRule Rule { get; init; }

    /// <summary>What they push with after running for a time in s, in Pa.</summary>
    /// <param name="running">In s.</param>
    /// <param name="drag">Of the tunnel, in Pa per (m/s)2.</param>
    /// <param name="inertia">Of its air, in kg per m2 of section.</param>
    internal double Thrust(double running, double drag, double inertia)
    {
        const double SpinUpTime = 60;
        double enough = (drag * Speed + inertia / SpinUpTime) * Speed;
        double ramp = Math.Min(running / RampTime, 1);
        return ramp * (Pressure ?? enough);
    }

    /// <summary>
    /// Fans throttle back at their set speed, and never brake a faster draught. Speeds are the way they blow,
    /// in m/s.
    /// </summary>
    internal double Limit(double atFullThrust, double atLeast) =>
        Math.Max(atLeast, Math.Min(Speed, atFullThrust));
}
