namespace RailRisk;

/// <summary>
/// The centre and spread of a distribution: of the values, or for a positive family of their logarithms.
/// </summary>
internal readonly record struct Placement(double Centre, double Spread)
{
    /// <summary>Steps are in units of the spread, so a search goes the same way in any unit.</summary>
    public Placement Moved(double alongCentre, double alongSpread) =>
        new(Centre + alongCentre * Spread, Spread * Math.Exp(alongSpread));

    /// <summary>The step that <see cref="Moved"/> would need to get there.</summary>
    public (double AlongCentre, double AlongSpread) StepTo(Placement other) =>
        ((other.Centre - Centre) / Spread, Math.Log(other.Spread / Spread));
}
