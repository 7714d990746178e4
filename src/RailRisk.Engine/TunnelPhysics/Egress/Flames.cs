namespace RailRisk;

/// <summary>
/// The radiation of a fire's flames. They are far smaller than a cell, so they are a point source half the
/// tunnel's width from the walkway: q = chi Q / (4 pi r^2), in kW/m2.
/// </summary>
internal sealed class Flames(TunnelFire fire, FatalityCriterion criterion)
{
    /// <summary>
    /// The share of a burning car's heat that radiates out of it in the best estimate. Assumed: half of the
    /// 0.3 of open flames.
    /// </summary>
    public const double LikelyFraction = 0.15;

    private readonly DoseForm form = (criterion as DoseCriterion)?.Form ?? DoseForm.Fds;
    private readonly double across = fire.Tunnel.Width / 2;
    private readonly double farthest = ReachOf(
        fire.Fuel.FlameRadiationFraction * fire.Fire.Peak,
        fire.Tunnel.Width / 2
    );

    /// <summary>The form of FDS has no term for heat, and a smoke front no dose.</summary>
    public bool AreCounted => fire.Fuel.FlameRadiationFraction > 0 && form != DoseForm.Fds;

    /// <summary>In kW/m2, at a position in m and a time in s.</summary>
    public double Flux(double position, double time)
    {
        double along = position - fire.Position;
        return PerSteradian(time) / (across * across + along * along);
    }

    /// <summary>
    /// How far along the walkway the flames keep people off, in m. They do so even where their dose is not
    /// counted.
    /// </summary>
    public double Reach(double time) =>
        ReachOf(
            Math.Max(fire.Fuel.FlameRadiationFraction, LikelyFraction) * fire.Fire.HeatRelease(time),
            across
        );

    /// <summary>The dose from walking right past the fire.</summary>
    /// <param name="time">Of passing it, in s.</param>
    /// <param name="speed">In m/s.</param>
    public double DoseOfPassing(double time, double speed)
    {
        const double Step = 0.5;
        double perSteradian = PerSteradian(time);
        double sumPerMinute = 0;
        for (double along = Step / 2; ; along += Step)
        {
            double perMinute = Dose.Radiation(perSteradian / (across * across + along * along), form);
            if (perMinute == 0)
            {
                break;
            }

            sumPerMinute += perMinute;
        }

        // The same on the way up to the fire as on the way from it.
        return 2 * Step * sumPerMinute / (60 * speed);
    }

    /// <summary>
    /// The dose from standing, or from moving at an even pace to a position in m at a time in s.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public double DoseOnWay(in Walker from, double position, double time) =>
        StaysClear(from.Position, position) || time <= from.Time
            ? 0
            : DoseNear(from.Position, from.Time, position, time);

    /// <summary>
    /// Whether the way between two positions in m is out of their reach, even at the fire's peak.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public bool StaysClear(double from, double to) =>
        double.MinNative(from, to) >= fire.Position + farthest
        || double.MaxNative(from, to) <= fire.Position - farthest;

    /// <summary>Where a radiated power in MW gives the harmless flux.</summary>
    private static double ReachOf(double megawatts, double across)
    {
        double rangeSquared = 1000 * megawatts / (4 * Math.PI * Dose.HarmlessFlux);
        return Math.Sqrt(Math.Max(rangeSquared - across * across, 0));
    }

    private double PerSteradian(double time)
    {
        double radiatedKilowatts = 1000 * fire.Fuel.FlameRadiationFraction * fire.Fire.HeatRelease(time);
        return radiatedKilowatts / (4 * Math.PI);
    }

    /// <summary>By the midpoint rule, over the part of the way that is within reach.</summary>
    private double DoseNear(double start, double startTime, double end, double endTime)
    {
        const double LongestStride = 1.5;
        const double LongestPause = 15;
        const int MostSteps = 200;
        double pace = (endTime - startTime) / (end - start);
        double entry = Math.Clamp(start, fire.Position - farthest, fire.Position + farthest);
        double exit = Math.Clamp(end, fire.Position - farthest, fire.Position + farthest);
        double entryTime = entry == start ? startTime : startTime + (entry - start) * pace;
        double exitTime = exit == end ? endTime : endTime - (end - exit) * pace;

        double duration = exitTime - entryTime;
        int steps = (int)
            Math.Min(
                1 + Math.Max(Math.Abs(exit - entry) / LongestStride, duration / LongestPause),
                MostSteps
            );
        double sumPerMinute = 0;
        for (int step = 0; step < steps; step++)
        {
            double share = (step + 0.5) / steps;
            sumPerMinute += Dose.Radiation(
                Flux(double.Lerp(entry, exit, share), entryTime + share * duration),
                form
            );
        }

        return sumPerMinute * duration / (60 * steps);
    }
}
