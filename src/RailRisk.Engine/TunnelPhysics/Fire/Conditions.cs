namespace RailRisk;

/// <summary>The air at one place and time. <c>new Conditions()</c> is clean air at 20 °C.</summary>
public readonly record struct Conditions()
{
    /// <summary>Extinction per unit of soot, in 1/m per mg/m3 (8700 m2/kg).</summary>
    internal const double ExtinctionOfSoot = 8700e-6;

    /// <summary>Visibility times extinction, for signs that are not lit (Jin).</summary>
    internal const double VisibilityFactor = 3;

    /// <summary>In °C.</summary>
    public double Temperature { get; init; } = Air.UsualCelsius;

    /// <summary>In ppm by volume.</summary>
    public double CarbonMonoxide { get; init; }

    /// <summary>In % by volume.</summary>
    public double CarbonDioxide { get; init; }

    /// <summary>In % by volume.</summary>
    public double Oxygen { get; init; } = Air.OxygenPercent;

    /// <summary>In ppm by volume.</summary>
    public double HydrogenCyanide { get; init; }

    /// <summary>In mg/m3.</summary>
    public double Soot { get; init; }

    /// <summary>Radiant heat on a person, in kW/m2.</summary>
    public double RadiantFlux { get; init; }

    /// <summary>Further gases, which only the FDS form of the dose counts.</summary>
    public Irritants? Irritants { get; init; }

    /// <summary>How fast light fades in it, in 1/m.</summary>
    public double Extinction => ExtinctionOfSoot * Soot;

    /// <summary>How far a reflecting sign can be seen, in m; infinite with no soot.</summary>
    public double Visibility => VisibilityFactor / Extinction;

    /// <summary>Yoon's critical smoke front: a visibility of 10 m or less, or 80 °C or more.</summary>
    public bool IsCritical => Visibility <= 10 || Temperature >= 80;
}

/// <summary>Nitrogen oxides and irritant gases, each in ppm by volume.</summary>
/// <param name="NitricOxide">NO.</param>
/// <param name="NitrogenDioxide">NO2.</param>
/// <param name="HydrogenChloride">HCl.</param>
/// <param name="HydrogenBromide">HBr.</param>
/// <param name="HydrogenFluoride">HF.</param>
/// <param name="SulphurDioxide">SO2.</param>
/// <param name="Acrolein">C3H4O.</param>
/// <param name="Formaldehyde">CH2O.</param>
public sealed record Irritants(
    double NitricOxide = 0,
    double NitrogenDioxide = 0,
    double HydrogenChloride = 0,
    double HydrogenBromide = 0,
    double HydrogenFluoride = 0,
    double SulphurDioxide = 0,
    double Acrolein = 0,
    double Formaldehyde = 0
);
