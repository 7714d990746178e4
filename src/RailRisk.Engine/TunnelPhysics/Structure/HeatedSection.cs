namespace RailRisk;

/// <summary>A metre of lining in bending with thrust, with a rectangular stress block.</summary>
/// <param name="Thickness">In m.</param>
/// <param name="BarDepth">From a face to the centre of its bars, in m.</param>
/// <param name="LostDepth">The sound concrete that the fire's weakening amounts to, in m.</param>
/// <param name="ConcreteStrength">In kPa.</param>
/// <param name="Thrust">In kN per m.</param>
internal readonly record struct HeatedSection(
    double Thickness,
    double BarDepth,
    double LostDepth,
    double ConcreteStrength,
    double Thrust
)
{
    /// <summary>
    /// The moment of the bars and the compressed zone about the middle, in kNm per m. It is negative if the
    /// zone does not fit in what is left.
    /// </summary>
    /// <param name="barForce">Of the bars in tension, in kN per m.</param>
    /// <param name="lostOnCompressedSide">In m.</param>
    public double Resistance(double barForce, double lostOnCompressedSide)
    {
        double half = Thickness / 2;
        double compression = barForce + Thrust;
        double zoneDepth = compression / ConcreteStrength;
        if (zoneDepth >= Thickness - LostDepth)
        {
            double missingDepth = zoneDepth - Thickness + LostDepth;
            return -ConcreteStrength * missingDepth * half;
        }

        double barArm = half - BarDepth;
        double zoneArm = half - lostOnCompressedSide - zoneDepth / 2;
        return barForce * barArm + compression * zoneArm;
    }
}
