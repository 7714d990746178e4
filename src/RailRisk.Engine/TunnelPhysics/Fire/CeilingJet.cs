namespace RailRisk;

/// <summary>Alpert's (1972) jet of hot gas under a flat, open ceiling, from a steady fire.</summary>
internal static class CeilingJet
{
    /// <summary>The jet's temperature above the ambient, in K.</summary>
    /// <param name="heatRelease">In MW.</param>
    /// <param name="height">Of the ceiling above the fire, in m.</param>
    /// <param name="radius">From the fire's axis, in m.</param>
    public static double TemperatureRise(double heatRelease, double height, double radius) =>
        Require.NotNegative(radius) <= 0.18 * Require.Positive(height)
            ? 16.9 * Math.Pow(1000 * Require.NotNegative(heatRelease), 2.0 / 3) / Math.Pow(height, 5.0 / 3)
            : 5.38 * Math.Pow(1000 * Require.NotNegative(heatRelease) / radius, 2.0 / 3) / height;

    /// <summary>The jet's speed, in m/s.</summary>
    /// <param name="heatRelease">In MW.</param>
    /// <param name="height">Of the ceiling above the fire, in m.</param>
    /// <param name="radius">From the fire's axis, in m.</param>
    public static double Speed(double heatRelease, double height, double radius) =>
        Require.NotNegative(radius) <= 0.15 * Require.Positive(height)
            ? 0.947 * Math.Cbrt(1000 * Require.NotNegative(heatRelease) / height)
            : 0.197
                * Math.Cbrt(1000 * Require.NotNegative(heatRelease))
                * Math.Sqrt(height)
                / Math.Pow(radius, 5.0 / 6);

    /// <summary>g / (cp T rho), in m4/(s2 kJ), which scales the jet of a t-squared fire.</summary>
    internal const double Buoyancy = 1000 * Air.Gravity / (Air.SpecificHeat * Air.DensityTemperature);
}
