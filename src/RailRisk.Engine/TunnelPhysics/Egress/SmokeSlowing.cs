using static RailRisk.FloatLanes;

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
        Of(law, All((float)freeSpeed), All((float)extinction)).ToScalar();

    [MethodImpl(Lanes.Inline)]
    public static Floats Of(SmokeSlowing law, Floats freeSpeed, Floats extinction) =>
        law switch
        {
            SmokeSlowing.FrantzichNilsson => FrantzichNilsson(freeSpeed, extinction),
            SmokeSlowing.Fridolf => Fridolf(freeSpeed, extinction),
            _ => freeSpeed,
        };

    /// <summary>They measured v = 0.706 - 0.057 K. As in FDS+Evac, it scales the free speed.</summary>
    [MethodImpl(Lanes.Inline)]
    private static Floats FrantzichNilsson(Floats freeSpeed, Floats extinction)
    {
        const float LeastShare = 0.1f;
        Floats share = One - extinction * (0.057f / 0.706f);
        return freeSpeed * Max(share, All(LeastShare));
    }

    /// <summary>v = min(v0, max(0.2, v0 - 0.34 (3 - V))), with the visibility V = 2 / K in m.</summary>
    [MethodImpl(Lanes.Inline)]
    private static Floats Fridolf(Floats freeSpeed, Floats extinction)
    {
        const float GropingSpeed = 0.2f;
        const float Haze = 1e-3f;
        Floats visibility = All(2) / Max(extinction, All(Haze));
        Floats slowed = freeSpeed - (All(3) - visibility) * 0.34f;
        return Min(freeSpeed, Max(All(GropingSpeed), slowed));
    }
}
