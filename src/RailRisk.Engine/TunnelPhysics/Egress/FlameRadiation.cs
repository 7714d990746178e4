namespace RailRisk;

/// <summary>
/// Flames are far smaller than a cell, so they are a point source half the tunnel's width from the walkway.
/// </summary>
internal static class FlameRadiation
{
    /// <summary>In m.</summary>
    private const double Step = 0.5;

    /// <summary>Only Yoo's form of the dose has a term for heat.</summary>
    public static bool IsCounted(Fuel fuel, FatalityCriterion criterion) =>
        fuel.FlameRadiationFraction > 0 && criterion is DoseCriterion { Form: DoseForm.Yoo };

    /// <summary>
    /// The dose from walking past the fire, through the flux q = chi Q / (4 pi r^2) in kW/m2.
    /// </summary>
    /// <param name="fire">The fire.</param>
    /// <param name="time">Of passing it, in s.</param>
    /// <param name="speed">In m/s.</param>
    public static double DoseOfPassing(TunnelFire fire, double time, double speed)
    {
        double radiatedKilowatts = 1000 * fire.Fuel.FlameRadiationFraction * fire.Fire.HeatRelease(time);
        double perSteradian = radiatedKilowatts / (4 * Math.PI);
        double across = fire.Tunnel.Width / 2;
        double sumPerMinute = 0;
        for (double along = Step / 2; ; along += Step)
        {
            double flux = perSteradian / (across * across + along * along);
            double perMinute = Dose.Radiation(flux);
            if (perMinute == 0)
            {
                break;
            }

            sumPerMinute += perMinute;
        }

        // The same on the way up to the fire as on the way from it.
        return 2 * Step * sumPerMinute / (60 * speed);
    }
}
