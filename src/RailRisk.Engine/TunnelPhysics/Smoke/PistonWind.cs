namespace RailRisk;

/// <summary>How one train pushes a tunnel's air.</summary>
internal static class PistonWind
{
    /// <summary>In m/s2; assumed.</summary>
    public const double Braking = 1;

    /// <summary>
    /// In Pa per (m/s)2 of the train's speed through the air: rho/2 (b^2 + sides) / (1 - b)^2, at a blockage
    /// b of up to 0.8. The first term is the Borda-Carnot loss behind the train. The second is friction in
    /// the gap around it, with the walls' factor (assumed).
    /// </summary>
    public static double TrainDrag(Tunnel tunnel, Approach train)
    {
        double blockage =
            Require.Within(train.Area, 0, 0.8 * tunnel.Area, "The train's area", "m2") / tunnel.Area;
        double gap = 1 - blockage;
        double lengthInside = Math.Min(Require.Positive(train.Length, "The train's length"), tunnel.Length);
        double wakeLoss = blockage * blockage;
        double sideFriction =
            tunnel.FrictionFactor * lengthInside * Math.Sqrt(train.Area) / (tunnel.Area * gap);
        return 0.5 * tunnel.AirDensity * (wakeLoss + sideFriction) / (gap * gap);
    }

    /// <summary>A train that comes in and stops, at time 0, with its middle at a position in m.</summary>
    public static TrainRun RunOf(Approach train, Tunnel tunnel, double position, string bore)
    {
        // In s. The air has long forgotten what the train did before this.
        const double LongestRun = 900;
        int way = train.Direction.Sign();
        double stop = position + way * Require.Positive(train.Length, "The train's length") / 2;
        var (speed, duration) = RunToStop(train, distance: way > 0 ? stop : tunnel.Length - stop);
        double braking = speed / Braking;
        double cruising = Math.Clamp(duration - braking, 1, LongestRun);
        return new()
        {
            Route = [bore],
            Direction = train.Direction,
            NosePosition = stop - way * speed * (cruising + braking / 2),
            Times = speed > 0 ? [-braking - cruising, -braking, 0] : [0],
            Speeds = speed > 0 ? [speed, speed, 0] : [0],
            Length = train.Length,
            Area = train.Area,
        };
    }

    /// <summary>
    /// The speed at the portal, in m/s, and the time from there, in s, of a train that stops after a distance
    /// in m.
    /// </summary>
    public static (double EntrySpeed, double Duration) RunToStop(Approach train, double distance)
    {
        double lineSpeed = Require.Within(train.Speed, 0, 120, "The train's speed", "m/s");
        double fastestThatStops = Math.Sqrt(2 * Braking * distance);
        double speed = Math.Min(lineSpeed, fastestThatStops);
        return (speed, speed > 0 ? distance / speed + speed / (2 * Braking) : 0);
    }
}
