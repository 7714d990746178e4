namespace RailRisk;

/// <summary>How smoke slows a walker.</summary>
public enum SmokeSlowing
{
    /// <summary>It does not, as in Yoon's program.</summary>
    None,

    /// <summary>
    /// Frantzich and Nilsson's line, as a share of the free speed and never under a tenth of it. It was
    /// measured at extinctions of 2 to 8 per m.
    /// </summary>
    FrantzichNilsson,

    /// <summary>
    /// Fridolf's rule: 0.34 m/s slower for each metre of visibility under 3 m, down to 0.2 m/s.
    /// </summary>
    Fridolf,
}

/// <summary>Walking speeds in smoke. Speeds are in m/s, and the extinction K is in 1/m.</summary>
internal static class SpeedInSmoke
{
    public static double Of(SmokeSlowing law, double freeSpeed, double extinction) =>
        law switch
        {
            SmokeSlowing.FrantzichNilsson => FrantzichNilsson(freeSpeed, extinction),
            SmokeSlowing.Fridolf => Fridolf(freeSpeed, extinction),
            _ => freeSpeed,
        };

    /// <summary>They measured v = 0.706 - 0.057 K. As in FDS+Evac, it scales the free speed.</summary>
    private static double FrantzichNilsson(double freeSpeed, double extinction)
    {
        const double LeastShare = 0.1;
        double share = 1 - 0.057 / 0.706 * extinction;
        return freeSpeed * Math.Max(share, LeastShare);
    }

    /// <summary>v = min(v0, max(0.2, v0 - 0.34 (3 - V))), with the visibility V = 2 / K in m.</summary>
    private static double Fridolf(double freeSpeed, double extinction)
    {
        const double GropingSpeed = 0.2;
        double visibility = 2 / extinction;
        double slowed = freeSpeed - 0.34 * (3 - visibility);
        return Math.Min(freeSpeed, Math.Max(GropingSpeed, slowed));
    }
}
