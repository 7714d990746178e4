namespace RailRisk;

/// <summary>
/// How the arrival of smoke is found. The first four are Yoon's; all but the last take the air as still.
/// </summary>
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

    /// <summary>
    /// The computed or imported smoke: when the section's mean first has a visibility of 10 m, or 80 °C.
    /// </summary>
    Transport,
}

/// <summary>Correlations for how smoke moves along a tunnel.</summary>
public static class SmokeFront
{
    /// <summary>
    /// When the front has come a distance from the fire in still air, in s from ignition; infinite if it
    /// never does.
    /// </summary>
    /// <param name="method">
    /// Any but <see cref="FrontMethod.Transport"/>. Past ten ceiling heights, Yoon's four are outside their
    /// range.
    /// </param>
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
        Require.NotNegative(distance);
        double convective = (fuel ?? new()).ConvectiveFraction;
        return method switch
        {
            FrontMethod.UnconfinedJet => FirstToArrive(fire, heat =>
                JetFronts.Unconfined(tunnel, heat, distance)
            ),
            FrontMethod.ConfinedJet => FirstToArrive(fire, heat =>
                JetFronts.Confined(tunnel, heat, distance)
            ),
            FrontMethod.SteadyLag => JetFronts.SteadyLag(tunnel, fire.Peak, distance),
            FrontMethod.GrowingLag => JetFronts.GrowingLag(tunnel, fire.Growth, distance),
            FrontMethod.GravityCurrent => FirstToArrive(fire, heat =>
                GravityCurrent.TravelTime(tunnel, convective * heat, distance)
            ),
            _ => throw new InvalidInputException(
                $"{method} is not a correlation. Simulate a TunnelFire, and ask its smoke for ArrivalTime."
            ),
        };
    }

    /// <summary>
    /// The least air speed that keeps smoke from moving against it, in m/s, by Kennedy's Froude number: V =
    /// 0.606 Kg (g H Q / (rho cp A Tf))^(1/3), with Tf = T0 + Q / (rho cp A V). It is too high for very large
    /// fires.
    /// </summary>
    /// <param name="tunnel">The tunnel.</param>
    /// <param name="heatRelease">In MW.</param>
    /// <param name="airflow">
    /// Which way the air moves. Downhill needs more: Kg = 1 + 0.0374 (grade in %)^0.8, at the steepest grade
    /// of a profile.
    /// </param>
    public static double CriticalVelocity(Tunnel tunnel, double heatRelease, Direction airflow = Direction.Up)
    {
        double steepestFall = tunnel.Gradients.Max(gradient => -airflow.Sign() * gradient.Slope);
        return Kennedy.CriticalVelocity(
            tunnel.Section,
            tunnel.AmbientTemperature,
            steepestFall,
            Require.NotNegative(heatRelease)
        );
    }

    /// <summary>
    /// How far smoke creeps against the air, in m: Li, Lei and Ingason's 18.5 H ln(critical / actual), with
    /// Kennedy's critical velocity.
    /// </summary>
    /// <param name="tunnel">The tunnel.</param>
    /// <param name="heatRelease">In MW.</param>
    /// <param name="airSpeed">In m/s, positive towards greater positions.</param>
    public static double BackLayer(Tunnel tunnel, double heatRelease, double airSpeed)
    {
        Direction airflow = Directions.Of(Require.Finite(airSpeed));
        double critical = CriticalVelocity(tunnel, heatRelease, airflow);
        double actual = Math.Abs(airSpeed);
        return critical > actual ? 18.5 * tunnel.Height * Math.Log(critical / actual) : 0;
    }

    /// <summary>
    /// Smoke that leaves a growing fire later is faster. Departures are tried closest together at the start.
    /// </summary>
    /// <param name="fire">The fire.</param>
    /// <param name="travelTime">In s, of smoke that leaves at a heat release in MW.</param>
    private static double FirstToArrive(DesignFire fire, Func<double, double> travelTime)
    {
        const int Departures = 40;
        double earliest = double.PositiveInfinity;
        for (int step = 0; step <= Departures; step++)
        {
            double departure = fire.Settled * Elementary.Square((double)step / Departures);
            double heatRelease = fire.HeatRelease(departure);
            if (heatRelease > 0)
            {
                earliest = Math.Min(earliest, departure + travelTime(heatRelease));
            }
        }

        return earliest;
    }
}
