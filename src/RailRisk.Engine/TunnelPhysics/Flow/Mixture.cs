namespace RailRisk;

/// <summary>What gas holds for each kg of it.</summary>
/// <param name="Warmth">T / T0 - 1.</param>
/// <param name="Burnt">The fuel burnt, in kg.</param>
/// <param name="Fumes">The fuel whose CO and soot it carries, in kg.</param>
internal readonly record struct Mixture(double Warmth, double Burnt, double Fumes)
{
    /// <summary>1 - rho / rho0.</summary>
    public double Lightness => Warmth / (1 + Warmth);

    /// <summary>On the straight line to another, and never below clean air.</summary>
    public Mixture Towards(Mixture other, double share)
    {
        double Between(double own, double others) => Math.Max(own + share * (others - own), 0);
        return new(Between(Warmth, other.Warmth), Between(Burnt, other.Burnt), Between(Fumes, other.Fumes));
    }
}
