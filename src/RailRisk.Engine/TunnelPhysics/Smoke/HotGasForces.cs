namespace RailRisk;

/// <summary>What the hot gas in a tunnel does to its airflow.</summary>
/// <param name="Buoyancy">The stack effect, in Pa towards greater positions.</param>
/// <param name="Throttling">The velocity heads that it adds to the resistance.</param>
internal readonly record struct HotGasForces(double Buoyancy, double Throttling)
{
    /// <summary>
    /// Buoyancy = rho g slope ∫ dT / T dx, and throttling = (f P / (4 A) ∫ dT dx + 2 dT at the outlet) / T0.
    /// </summary>
    /// <param name="tunnel">The tunnel.</param>
    /// <param name="rises">Of each cell above the ambient, in K.</param>
    /// <param name="lengths">Of each cell within the tunnel, in m.</param>
    /// <param name="outletRise">At the portal that the air leaves by, in K.</param>
    [MethodImpl(Lanes.Hot)]
    public static HotGasForces Of(Tunnel tunnel, float[] rises, double[] lengths, double outletRise)
    {
        double ambient = tunnel.AmbientKelvin;
        double lightness = 0;
        double warmth = 0;
        for (int cell = 0; cell < rises.Length; cell++)
        {
            lightness += lengths[cell] * rises[cell] / (ambient + rises[cell]);
            warmth += lengths[cell] * rises[cell];
        }

        double buoyancy = tunnel.AirDensity * Air.Gravity * tunnel.Slope / 1000 * lightness;

        // Hot gas is faster: it rubs harder on the walls, and carries more momentum out of the portal.
        double friction = tunnel.FrictionFactor * tunnel.Perimeter / (4 * tunnel.Area) * warmth;
        double momentum = 2 * outletRise;
        return new(buoyancy, (friction + momentum) / ambient);
    }
}
