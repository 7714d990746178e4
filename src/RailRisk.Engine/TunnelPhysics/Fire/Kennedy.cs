namespace RailRisk;

/// <summary>Kennedy's critical velocity, which <c>SmokeFront.CriticalVelocity</c> describes.</summary>
internal static class Kennedy
{
    /// <summary>In m/s.</summary>
    /// <param name="section">The tunnel's.</param>
    /// <param name="celsius">Of its air.</param>
    /// <param name="fall">Of the tunnel the way that the air moves, in per mille.</param>
    /// <param name="heatRelease">In MW.</param>
    public static double CriticalVelocity(
        CrossSection section,
        double celsius,
        double fall,
        double heatRelease
    )
    {
        const int Rounds = 10;
        double watts = 1e6 * heatRelease;
        double riseTimesSpeed = watts / (Air.Density(celsius) * Air.SpecificHeat * section.Area);
        double downhillPercent = Math.Max(fall / 10, 0);
        double gradeFactor = 1 + 0.0374 * Math.Pow(downhillPercent, 0.8);

        // The speed and the temperature depend on each other, and settle in a few rounds.
        double speed = 2;
        for (int round = 0; round < Rounds && speed > 0; round++)
        {
            double smokeKelvin = celsius + Air.Kelvin + riseTimesSpeed / speed;
            speed =
                0.606 * gradeFactor * Math.Cbrt(Air.Gravity * section.Height * riseTimesSpeed / smokeKelvin);
        }

        return speed;
    }
}
