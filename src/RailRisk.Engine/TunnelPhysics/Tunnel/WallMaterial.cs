namespace RailRisk;

/// <summary>
/// What the walls are made of. They warm as a thick solid. Published: the concrete of NIST's Memorial Tunnel
/// model.
/// </summary>
public sealed record WallMaterial
{
    internal static readonly WallMaterial Concrete = new();

    /// <summary>In W/(m K).</summary>
    public double Conductivity
    {
        get;
        init => field = Require.Within(value, 0.05, 10, "The wall's conductivity", "W/(m K)");
    } = 1.2;

    /// <summary>In kg/m3.</summary>
    public double Density
    {
        get;
        init => field = Require.Within(value, 100, 10_000, "The wall's density", "kg/m3");
    } = 2000;

    /// <summary>In J/(kg K).</summary>
    public double SpecificHeat
    {
        get;
        init => field = Require.Within(value, 300, 5000, "The wall's specific heat", "J/(kg K)");
    } = 1200;

    /// <summary>The root of k rho c, in J/(m2 K s^0.5): all that matters of a thick wall.</summary>
    internal double Effusivity => Math.Sqrt(Conductivity * Density * SpecificHeat);
}
