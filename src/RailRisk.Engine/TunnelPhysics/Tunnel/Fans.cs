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
/// How the ventilation is run. A tunnel's own jet fans and shaft fans start by it. In a tunnel with none, the
/// fans push until the air has a set speed, then hold it; they never brake a faster draught.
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

    /// <summary>
    /// From their start until they are switched to blow the other way, in s; never if null.
    /// </summary>
    public double? Reversal
    {
        get;
        init => field = value is { } time ? Require.Within(time, 0, 36_000, "The fans' reversal", "s") : null;
    }

    /// <summary>
    /// Whether fans along the bore hold <see cref="Speed"/>. If not set they do, unless the tunnel has jet
    /// fans or shaft fans of its own.
    /// </summary>
    public bool? HoldsSpeed { get; init; }

    /// <summary>
    /// The pressure that fans at both portals of the safe bore blow in with, in Pa; 0 for none. If not set,
    /// its jet fans blow towards the fire from both sides.
    /// </summary>
    public double? SafeBorePressure
    {
        get;
        init =>
            field = value is { } pressure
                ? Require.Within(pressure, 0, 1000, "The safe bore's pressure", "Pa")
                : null;
    }

    internal bool HoldsSpeedIn(Tunnel tunnel) => HoldsSpeed ?? !tunnel.HasOwnFans;

    /// <summary>Refuses what a tunnel cannot do, or would pass over.</summary>
    internal Fans CheckedFor(Tunnel tunnel)
    {
        var usual = new Fans();
        bool asksForSpeed = Speed != usual.Speed || Pressure is not null;
        if (tunnel.JetFans.Count > 0 && (HoldsSpeedIn(tunnel) || asksForSpeed))
        {
            throw new InvalidInputException(
                "The tunnel has jet fans, and its fans are also to hold a speed. "
                    + "Jet fans give the speed that their thrust gives: leave out either them, "
                    + "or the fans' speed and pressure."
            );
        }

        if (asksForSpeed && !HoldsSpeedIn(tunnel))
        {
            throw new InvalidInputException(
                "The fans have a speed or a pressure, and nothing that holds it. "
                    + "Set HoldsSpeed to true, or leave those out."
            );
        }

        if (SafeBorePressure is not null && tunnel.Bores == 1)
        {
            throw new InvalidInputException(
                "A pressure is given for the safe bore, and the tunnel has one bore. "
                    + "Give it two, or leave the pressure out."
            );
        }

        return this;
    }

    internal static Warning FallingShort { get; } =
        new(
            WarningCode.FansFallShort,
            "The fans do not reach their set speed within ten minutes. "
                + "Give them more pressure, or accept the slower air."
        );

    /// <summary>Whether a speed in m/s is too low for fans that have run for a time in s.</summary>
    internal bool FallShort(double running, double speed)
    {
        const double SettlingTime = 600;
        return running > RampTime + SettlingTime && speed < 0.95 * Speed;
    }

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
