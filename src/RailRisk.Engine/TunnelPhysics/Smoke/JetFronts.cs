namespace RailRisk;

/// <summary>
/// Yoon's four times, in s, for smoke to travel a distance r under a ceiling at height H in still air.
/// Lengths are in m, and a heat release is given in MW and is Q in kW.
/// </summary>
internal static class JetFronts
{
    /// <summary>
    /// They come from rooms and corridors, within a few ceiling heights of the fire. We allow this many.
    /// </summary>
    public const double RangeInHeights = 10;

    /// <summary>Alpert's speed falls as r^(-5/6), so the time is 6/11 r / u(r).</summary>
    public static double Unconfined(Tunnel tunnel, double heatRelease, double distance) =>
        distance == 0 ? 0 : 6.0 / 11 * distance / CeilingJet.Speed(heatRelease, tunnel.Height, distance);

    /// <summary>
    /// Delichatsios's jet in a corridor of width W, from r = W/2. With s = (H/W)^(1/3), dT = 0.37 s dT(plume)
    /// exp(-0.16 r / (H s)) and u = 0.114 sqrt(H dT s). The time is the integral of 1/u.
    /// </summary>
    public static double Confined(Tunnel tunnel, double heatRelease, double distance)
    {
        double height = tunnel.Height;
        double shape = Math.Cbrt(height / tunnel.Width);
        double plumeRise = CeilingJet.TemperatureRise(heatRelease, height, 0);
        double startingSpeed = 0.114 * Math.Sqrt(height * 0.37 * shape * plumeRise * shape);

        // Per m: half the temperature's decay, as the speed goes with its root.
        double decay = 0.08 / (height * shape);
        return Elementary.Expm1(decay * distance) / (decay * startingSpeed);
    }

    /// <summary>Mowrer's lag of a steady fire: (0.67 H^(4/3) + r^(11/6) / (1.2 H^(1/2))) / Q^(1/3).</summary>
    public static double SteadyLag(Tunnel tunnel, double heatRelease, double distance)
    {
        double upThePlume = 0.67 * Math.Pow(tunnel.Height, 4.0 / 3);
        double alongTheCeiling = Math.Pow(distance, 11.0 / 6) / (1.2 * Math.Sqrt(tunnel.Height));
        return (upThePlume + alongTheCeiling) / Math.Cbrt(1000 * heatRelease);
    }

    /// <summary>
    /// Newman and Mowrer's lag of a t-squared fire, with its growth in kW/s2: (1.4 r + 0.2 H) / (A alpha
    /// H)^(1/5).
    /// </summary>
    public static double GrowingLag(Tunnel tunnel, double growth, double distance) =>
        (1.4 * distance + 0.2 * tunnel.Height) / CeilingJet.GrowingSpeedScale(growth, tunnel.Height);
}
