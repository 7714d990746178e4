namespace RailRisk;

/// <summary>
/// Heskestad and Delichatsios's jet of a t-squared fire, at one distance under a flat, open ceiling in still
/// air. It holds while the fire grows. A star marks a quantity over its scale.
/// </summary>
internal sealed class GrowingJet
{
    /// <summary>r/H.</summary>
    private readonly double reach;

    /// <summary>tf*, when the jet arrives.</summary>
    private readonly double arrival;

    /// <summary>D, how slowly it then warms.</summary>
    private readonly double spread;

    // In m/s, s and K.
    private readonly double speedScale;
    private readonly double timeScale;
    private readonly double temperatureScale;

    /// <param name="growth">In kW/s2.</param>
    /// <param name="height">Of the ceiling above the fire, in m.</param>
    /// <param name="radius">From the fire's axis, in m.</param>
    /// <param name="ambient">In °C.</param>
    /// <param name="usesOriginalConstants">Those of 1979, in place of those of 1989.</param>
    public GrowingJet(double growth, double height, double radius, double ambient, bool usesOriginalConstants)
    {
        reach = radius / height;
        arrival = (usesOriginalConstants ? 0.954 : 0.861) * (1 + reach);
        spread = usesOriginalConstants ? 0.188 + 0.313 * reach : 0.146 + 0.242 * reach;
        speedScale = CeilingJet.GrowingSpeedScale(growth, height);
        timeScale = height / speedScale;
        temperatureScale = speedScale * speedScale * (ambient + Air.Kelvin) / (Air.Gravity * height);
    }

    /// <summary>In s from ignition.</summary>
    public double ArrivalTime => arrival * timeScale;

    /// <summary>
    /// A detector's rise in K, by Beyler's solution: dT (1 - (1 - exp(-Y)) / Y). The gas has dT* = ((t* -
    /// tf*) / D)^(4/3) and u* = 0.59 (r/H)^-0.63 sqrt(dT*).
    /// </summary>
    /// <param name="time">In s from ignition, after the jet's arrival.</param>
    /// <param name="responseTimeIndex">In (m s)^0.5.</param>
    public double DetectorRise(double time, double responseTimeIndex)
    {
        double gasRise = Math.Pow((time / timeScale - arrival) / spread, 4.0 / 3);

        // The velocity's correlation holds from r/H = 0.3, and is level within that.
        double speedAtUnitRise = speedScale * 0.59 * Math.Pow(Math.Max(reach, 0.3), -0.63);
        double heatTransfer = 0.75 * Math.Sqrt(speedAtUnitRise) * timeScale * spread / responseTimeIndex;
        double response = heatTransfer * gasRise;
        double followedShare = 1 + Elementary.Expm1(-response) / response;
        return gasRise * temperatureScale * followedShare;
    }
}
