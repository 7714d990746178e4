namespace RailRisk;

/// <summary>
/// Alpert's (1972) jet of hot gas under a flat, open ceiling, from a steady fire. In the equations Q is in
/// kW, and H and r are in m. It holds within a few ceiling heights of the fire.
/// </summary>
internal static class CeilingJet
{
    /// <summary>A = g / (cp T rho), in m4/(s2 kJ), which scales the jet of a t-squared fire.</summary>
    private const double Buoyancy = 1000 * Air.Gravity / (Air.SpecificHeat * Air.DensityTemperature);

    /// <summary>
    /// In K above the ambient: 16.9 Q^(2/3) / H^(5/3) up to r = 0.18 H, and 5.38 (Q/r)^(2/3) / H beyond.
    /// </summary>
    /// <param name="heatRelease">In MW.</param>
    /// <param name="height">Of the ceiling above the fire, in m.</param>
    /// <param name="radius">From the fire's axis, in m.</param>
    public static double TemperatureRise(double heatRelease, double height, double radius)
    {
        bool isInPlume = Require.NotNegative(radius) <= 0.18 * Require.Positive(height);
        double kilowatts = 1000 * Require.NotNegative(heatRelease);
        return isInPlume
            ? 16.9 * Math.Pow(kilowatts, 2.0 / 3) / Math.Pow(height, 5.0 / 3)
            : 5.38 * Math.Pow(kilowatts / radius, 2.0 / 3) / height;
    }

    /// <summary>
    /// In m/s: 0.947 (Q/H)^(1/3) up to r = 0.15 H, and 0.197 Q^(1/3) H^(1/2) / r^(5/6) beyond.
    /// </summary>
    /// <param name="heatRelease">In MW.</param>
    /// <param name="height">Of the ceiling above the fire, in m.</param>
    /// <param name="radius">From the fire's axis, in m.</param>
    public static double Speed(double heatRelease, double height, double radius)
    {
        bool isInPlume = Require.NotNegative(radius) <= 0.15 * Require.Positive(height);
        double kilowatts = 1000 * Require.NotNegative(heatRelease);
        return isInPlume
            ? 0.947 * Math.Cbrt(kilowatts / height)
            : 0.197 * Math.Cbrt(kilowatts) * Math.Sqrt(height) / Math.Pow(radius, 5.0 / 6);
    }

    /// <summary>
    /// The scale of speed in the jet of a t-squared fire, in m/s: (A alpha H)^(1/5) (Heskestad and
    /// Delichatsios).
    /// </summary>
    /// <param name="growth">alpha, in kW/s2.</param>
    /// <param name="height">Of the ceiling above the fire, in m.</param>
    public static double GrowingSpeedScale(double growth, double height) =>
        Math.Pow(Buoyancy * growth * height, 0.2);
}
