namespace RailRisk;

/// <summary>An FDS quantity that tells of the air which people are in.</summary>
/// <param name="Quantity">What it counts as.</param>
/// <param name="Unit">The unit that FDS computes it in.</param>
/// <param name="IsIndirect">
/// Whether it gives way to a direct measure at the same place: a thermocouple lags, and a visibility is
/// capped.
/// </param>
/// <param name="Factor">Turns its values into those of that quantity.</param>
internal sealed record FdsMeasure(
    SmokeQuantity Quantity,
    string Unit,
    bool IsIndirect = false,
    double Factor = 1
)
{
    /// <summary>
    /// Null for all else, such as a speed or a wall's temperature. The names are those of FDS 6, and of FDS 5
    /// where they differ.
    /// </summary>
    public static FdsMeasure? Of(string quantity, string? species) =>
        Spelling.Plain(quantity) switch
        {
            "temperature" => new(SmokeQuantity.Temperature, "C"),
            "thermocouple" => new(SmokeQuantity.Temperature, "C", IsIndirect: true),
            "volumefraction" => OfSpecies(species, "mol/mol"),
            "massfraction" => OfSpecies(species, "kg/kg"),
            "density" => OfSpecies(species, "kg/m3"),
            "carbonmonoxide" or "carbondioxide" or "oxygen" => OfSpecies(quantity, "mol/mol"),
            "sootdensity" => new(SmokeQuantity.Soot, "mg/m3"),
            "extinctioncoefficient" => new(SmokeQuantity.Soot, "1/m"),

            // Optical density is extinction to the base 10.
            "opticaldensity" => new(SmokeQuantity.Soot, "1/m", Factor: Math.Log(10)),
            "visibility" => new(SmokeQuantity.Soot, "m", IsIndirect: true),
            "radiativeheatfluxgas" or "gaugeheatfluxgas" or "radiometergas" or "incidentheatfluxgas" => new(
                SmokeQuantity.RadiantFlux,
                "kW/m2"
            ),
            "gaugeheatflux" or "radiometer" or "incidentheatflux" or "heatflux" => new(
                SmokeQuantity.RadiantFlux,
                "kW/m2"
            ),
            _ => SmokeUnits.QuantityOf(quantity) is { } named ? new(named, "") : null,
        };

    private static FdsMeasure? OfSpecies(string? species, string unit) =>
        SmokeUnits.QuantityOf(species ?? "") is { } quantity ? new(quantity, unit) : null;
}
