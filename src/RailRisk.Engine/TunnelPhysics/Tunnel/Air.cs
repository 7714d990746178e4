namespace RailRisk;

/// <summary>Constants of air as an ideal gas at one atmosphere.</summary>
internal static class Air
{
    /// <summary>In m/s2.</summary>
    public const double Gravity = 9.81;

    /// <summary>At constant pressure, in J/(kg K).</summary>
    public const double SpecificHeat = 1005;

    /// <summary>0 °C, in K.</summary>
    public const double Kelvin = 273.15;

    public const double UsualCelsius = 20;

    /// <summary>Density times absolute temperature, in kg K/m3.</summary>
    public const double DensityTemperature = 353;

    /// <summary>The heat that most fuels give per kg of oxygen, in J (Huggett).</summary>
    public const double HeatPerOxygen = 13.1e6;

    /// <summary>In kg per kg of air.</summary>
    public const double OxygenByMass = 0.232;

    /// <summary>By volume.</summary>
    public const double OxygenPercent = 20.9;

    /// <summary>In kg/m3.</summary>
    public static double Density(double celsius) => DensityTemperature / (celsius + Kelvin);
}
