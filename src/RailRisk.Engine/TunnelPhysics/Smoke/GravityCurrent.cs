namespace RailRisk;

/// <summary>
/// Hinkley and Heselden's current of smoke under the crown of a level tunnel in still air. A fire feeds two,
/// one each way, and each is taken to fill half the section.
/// </summary>
internal static class GravityCurrent
{
    /// <summary>
    /// A current's speed goes with the cube root of its heat, so it falls to 1/e in three cooling times. In
    /// s.
    /// </summary>
    public static double SlowingTime(Tunnel tunnel) => 3 * tunnel.CoolingTime;

    /// <summary>How far it runs before it has cooled to a stop, in m.</summary>
    /// <param name="tunnel">The tunnel.</param>
    /// <param name="convectiveHeat">Of the whole fire, in MW.</param>
    public static double Reach(Tunnel tunnel, double convectiveHeat) =>
        SlowingTime(tunnel) * StartingSpeed(tunnel, convectiveHeat);

    /// <summary>
    /// The time to run a distance, in s: -slowing time x ln(1 - x / reach). Infinite beyond its reach.
    /// </summary>
    /// <param name="tunnel">The tunnel.</param>
    /// <param name="convectiveHeat">Of the whole fire, in MW.</param>
    /// <param name="distance">In m.</param>
    public static double TravelTime(Tunnel tunnel, double convectiveHeat, double distance)
    {
        double shareOfReach = distance / Reach(tunnel, convectiveHeat);
        return shareOfReach < 1
            ? -SlowingTime(tunnel) * Elementary.Log1p(-shareOfReach)
            : double.PositiveInfinity;
    }

    /// <summary>
    /// In m/s: u = 0.8 (g Q T / (cp rho0 T0^2 W))^(1/3). The smoke's temperature T depends on u, so this
    /// iterates.
    /// </summary>
    private static double StartingSpeed(Tunnel tunnel, double convectiveHeat)
    {
        const int Rounds = 3;
        double wattsEachWay = 0.5e6 * convectiveHeat;

        // Q / (rho0 cp T0): the volume that the heat adds to the gas, in m3/s.
        double expansion = wattsEachWay / (tunnel.AirDensity * Air.SpecificHeat * tunnel.AmbientKelvin);
        double speedIfCold = 0.8 * Math.Cbrt(Air.Gravity * expansion / tunnel.Width);
        double speed = speedIfCold;
        for (int round = 0; round < Rounds && speed > 0; round++)
        {
            double flow = 0.5 * tunnel.Area * speed;
            double temperatureRatio = 1 + expansion / flow;
            speed = speedIfCold * Math.Cbrt(temperatureRatio);
        }

        return speed;
    }
}
