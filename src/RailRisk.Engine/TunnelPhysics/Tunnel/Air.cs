namespace RailRisk;

/// <summary>Constants of air as an ideal gas at one atmosphere, in SI units.</summary>
internal static class Air
{
    public const double Gravity = 9.81;
    public const double SpecificHeat = 1005;
    public const double Kelvin = 273.15;
    public const double UsualCelsius = 20;

    /// <summary>Density times absolute temperature, in kg K/m3.</summary>
    public const double DensityTemperature = 353;

    /// <summary>The heat that most fuels give per kg of oxygen, in J (Huggett).</summary>
    public const double HeatPerOxygen = 13.1e6;

    public const double OxygenByMass = 0.232;
    public const double OxygenPercent = 20.9;

    public static double Density(double celsius) => DensityTemperature / (celsius + Kelvin);
}
