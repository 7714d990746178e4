namespace RailRisk;

/// <summary>How the arrival of smoke is found. The first four are Yoon's; all but the last take the air as still.</summary>
public enum FrontMethod
{
    /// <summary>Alpert's jet under an open ceiling.</summary>
    UnconfinedJet,

    /// <summary>Delichatsios's jet in a corridor.</summary>
    ConfinedJet,

    /// <summary>Mowrer's lag time of a steady fire, at its peak from the start.</summary>
    SteadyLag,

    /// <summary>Newman and Mowrer's lag time of a t-squared fire.</summary>
    GrowingLag,

    /// <summary>Hinkley and Heselden's current under a tunnel's crown, which slows as it cools.</summary>
    GravityCurrent,

    /// <summary>The computed or imported smoke: when the section's mean first has a visibility of 10 m, or 80 °C.</summary>
    Transport,
}

/// <summary>Correlations for how smoke moves along a tunnel.</summary>
public static class SmokeFront
{
    /// <summary>The ceiling-jet correlations come from rooms and corridors, within a few ceiling heights of the fire. We allow this many.</summary>
    internal const double JetRange = 10;

    private const int Releases = 40;

    /// <summary>When the front has come a distance from the fire in still air, in s from ignition; infinite if it never does.</summary>
    /// <param name="method">Any but <see cref="FrontMethod.Transport"/>. Past ten ceiling heights, Yoon's four are outside their range.</param>
    /// <param name="tunnel">The tunnel.</param>
    /// <param name="fire">The fire. If it grows, smoke that leaves later may arrive first.</param>
    /// <param name="distance">In m.</param>
    /// <param name="fuel">Gives the convective share of the heat; the default fuel if not given.</param>
    public static double Arrival(
        FrontMethod method,
        Tunnel tunnel,
        DesignFire fire,
        double distance,
        Fuel? fuel = null
    )
    {
        double height = tunnel.Height;
        double convective = (fuel ?? new()).ConvectiveFraction;
        Require.NotNegative(distance);
        double Earliest(Func<double, double> travel) =>
            Enumerable
                .Range(0, Releases + 1)
                .Select(step => fire.Settled * Elementary.Square((double)step / Releases))
                .Min(time =>
                    fire.HeatRelease(time) is > 0 and var heat ? time + travel(heat) : double.PositiveInfinity
                );
        return method switch
        {
            FrontMethod.UnconfinedJet => Earliest(heat =>
                distance == 0 ? 0 : 6.0 / 11 * distance / CeilingJet.Speed(heat, height, distance)
            ),
            FrontMethod.ConfinedJet => Earliest(heat => ConfinedTravel(tunnel, heat, distance)),
            FrontMethod.SteadyLag => (
                0.67 * Math.Pow(height, 4.0 / 3) + Math.Pow(distance, 11.0 / 6) / (1.2 * Math.Sqrt(height))
            ) / Math.Cbrt(1000 * fire.Peak),
            FrontMethod.GrowingLag => (1.4 * distance + 0.2 * height)
                / Math.Pow(CeilingJet.Buoyancy * fire.Growth * height, 0.2),
            FrontMethod.GravityCurrent => Earliest(heat =>
                distance / (3 * tunnel.CoolingTime * CurrentSpeed(tunnel, convective * heat))
                    is < 1
                        and var share
                    ? -3 * tunnel.CoolingTime * Elementary.Log1p(-share)
                    : double.PositiveInfinity
            ),
            _ => throw new InvalidInputException(
                $"{method} is not a correlation. Simulate a TunnelFire, and ask its smoke for ArrivalTime."
            ),
        };
    }

    /// <summary>The least air speed that keeps smoke from moving against it, in m/s, by Kennedy's Froude number.</summary>
    /// <param name="tunnel">The tunnel.</param>
    /// <param name="heatRelease">In MW.</param>
    /// <param name="airflow">Which way the air moves. Downhill needs more.</param>
    public static double CriticalVelocity(Tunnel tunnel, double heatRelease, Direction airflow = Direction.Up)
    {
        double carried =
            1e6 * Require.NotNegative(heatRelease) / (tunnel.AirDensity * Air.SpecificHeat * tunnel.Area);
        double speed = 2;
        double grade = 1 + 0.0374 * Math.Pow(Math.Max(-(int)airflow * tunnel.Slope / 10, 0), 0.8);
        for (int round = 0; round < 10 && speed > 0; round++)
        {
            speed =
                0.606
                * grade
                * Math.Cbrt(Air.Gravity * tunnel.Height * carried / (tunnel.AmbientKelvin + carried / speed));
        }

        return speed;
    }

    /// <summary>How far smoke creeps against the air, in m: Li, Lei and Ingason's 18.5 H ln(critical / actual), with Kennedy's critical velocity.</summary>
    /// <param name="tunnel">The tunnel.</param>
    /// <param name="heatRelease">In MW.</param>
    /// <param name="airSpeed">In m/s, positive towards greater positions.</param>
    public static double BackLayer(Tunnel tunnel, double heatRelease, double airSpeed) =>
        CriticalVelocity(tunnel, heatRelease, Require.Finite(airSpeed) < 0 ? Direction.Down : Direction.Up)
            is var critical
        && critical > Math.Abs(airSpeed)
            ? 18.5 * tunnel.Height * Math.Log(critical / Math.Abs(airSpeed))
            : 0;

    /// <summary>The starting speed through the air, in m/s, of each of two currents that share this convective heat in MW. Each is taken to fill half the section.</summary>
    internal static double CurrentSpeed(Tunnel tunnel, double convectiveHeat)
    {
        double carried =
            0.5e6 * convectiveHeat / (tunnel.AirDensity * Air.SpecificHeat * tunnel.AmbientKelvin);
        double cold = 0.8 * Math.Cbrt(Air.Gravity * carried / tunnel.Width);
        double speed = cold;
        for (int round = 0; round < 3 && speed > 0; round++)
        {
            speed = cold * Math.Cbrt(1 + carried / (0.5 * tunnel.Area * speed));
        }

        return speed;
    }

    /// <summary>The jet's speed falls off exponentially, so the time is a closed integral.</summary>
    private static double ConfinedTravel(Tunnel tunnel, double heatRelease, double distance)
    {
        double shape = Math.Cbrt(tunnel.Height / tunnel.Width);
        double decay = 0.08 / (tunnel.Height * shape);
        double start =
            0.114
            * Math.Sqrt(
                tunnel.Height
                    * 0.37
                    * shape
                    * CeilingJet.TemperatureRise(heatRelease, tunnel.Height, 0)
                    * shape
            );
        return Elementary.Expm1(decay * distance) / (decay * start);
    }
}
