namespace RailRisk;

/// <summary>How hot the ceiling gets over a real fire.</summary>
/// <param name="fire">The heat release with enough air.</param>
/// <param name="area">The tunnel's cross-section, in m2.</param>
/// <param name="airSpeed">In m/s.</param>
/// <param name="height">From the base of the fire to the ceiling, in m.</param>
/// <param name="fireRadius">Of a circle as large as the fire's base, in m.</param>
internal sealed class NaturalFire(
    DesignFire fire,
    double area,
    double airSpeed,
    double height,
    double fireRadius
)
{
    /// <summary>In s.</summary>
    public const double Step = 10;

    /// <summary>That of flames, in K.</summary>
    public const double HottestRise = 1350;

    /// <summary>The most that the oxygen in the airflow can release, in MW.</summary>
    private double AirLimit =>
        Air.HeatPerOxygen * Air.OxygenByMass * Air.Density(Air.UsualCelsius) * area * airSpeed / 1e6;

    /// <summary>
    /// In K at each step from ignition until the fire is out, with no cap. Fuel that finds no air burns
    /// later.
    /// </summary>
    public List<double> CeilingRises()
    {
        List<double> rises = [0];
        double unburntMegajoules = 0;
        for (
            double time = Step;
            time < fire.Duration + Step || unburntMegajoules > 0 || rises[^1] > 0;
            time += Step
        )
        {
            if (time > FireCurve.LongestDuration - 3600)
            {
                throw new InvalidInputException(
                    $"The {fire} is still burning after 47 hours. Give it a hold and a decay, or more air."
                );
            }

            double wanted = fire.HeatRelease(time) + unburntMegajoules / Step;
            unburntMegajoules = Math.Max(wanted - AirLimit, 0) * Step;
            rises.Add(CeilingRise(kilowatts: 1000 * Math.Min(wanted, AirLimit)));
        }

        return rises;
    }

    public IEnumerable<Warning> Warnings(double greatestRise)
    {
        if (fire.Peak > AirLimit)
        {
            yield return new(
                WarningCode.FireStarved,
                $"The air limits the {fire} to {Wording.Rounded(AirLimit, 3)} MW. "
                    + "The ceiling temperature correlation is for fires with air to spare."
            );
        }

        if (greatestRise > HottestRise)
        {
            yield return new(
                WarningCode.CeilingTemperatureCapped,
                $"Flames reach the ceiling over the {fire}, "
                    + $"and the rise in temperature is capped at {HottestRise} K."
            );
        }
    }

    /// <summary>
    /// Li and Ingason's greatest rise, in K, for a fire with air to spare: 17.5 Q^(2/3) / H^(5/3), or Q / (u
    /// r^(1/3) H^(5/3)) once the air is 0.19 times as fast as the plume, which is where the two meet.
    /// </summary>
    private double CeilingRise(double kilowatts)
    {
        double uprightPlume = 17.5 * Math.Pow(kilowatts, 2.0 / 3);
        double bentPlume = kilowatts / (airSpeed * Math.Cbrt(fireRadius));
        return Math.Min(uprightPlume, bentPlume) / Math.Pow(height, 5.0 / 3);
    }
}
