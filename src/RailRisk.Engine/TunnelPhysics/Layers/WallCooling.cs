using static RailRisk.FloatLanes;

namespace RailRisk;

/// <summary>
/// The heat that each layer gives to the wall beside it: q = (h + ε σ (T² + Tw²)(T + Tw)) (T - Tw), where h
/// is the greater of forced convection, St rho cp u, and natural, 1.45 ΔT^(1/3).
/// </summary>
internal sealed class WallCooling(Gas gas, AirNetwork network, Ledger ledger)
{
    private const float StefanBoltzmann = 5.670e-8f;

    private readonly WallResponse response = new(network.Wall);
    private readonly Strip[] crownModes = NewModes(gas.Mesh);
    private readonly Strip[] floorModes = NewModes(gas.Mesh);

    /// <summary>The upper layer's share of each cell's wall.</summary>
    private readonly Strip crownShare = gas.Mesh.NewStrip();

    /// <summary>
    /// Whether each sixteen cells have ever been warm. Until then there is nothing to do in them.
    /// </summary>
    private readonly bool[] hasBeenWarm = new bool[gas.Mesh.End / Strip.Width];

    public void Advance(double step)
    {
        response.SetStep(step);
        ShareWalls();
        ledger.ToWalls += Cool(gas.Upper, crownModes, isUpper: true, (float)step);
        ledger.ToWalls += Cool(gas.Lower, floorModes, isUpper: false, (float)step);
    }

    private static Strip[] NewModes(Mesh mesh) =>
        [.. Enumerable.Range(0, WallResponse.Modes).Select(_ => mesh.NewStrip())];

    [MethodImpl(Lanes.Hot)]
    private void ShareWalls()
    {
        CellShapes cells = gas.Cells;
        for (int cell = Strip.Width; cell < gas.Mesh.End; cell += Strip.Width)
        {
            ref bool isWarm = ref hasBeenWarm[cell / Strip.Width];
            isWarm = isWarm || gas.Lower.Heat[cell] + gas.Upper.Heat[cell] != Zero;
            if (isWarm)
            {
                Floats share = SectionProfile.WallShare(
                    Min(gas.Upper.Share[cell], One),
                    cells.Arch[cell],
                    cells.FloorShare[cell]
                );
                crownShare[cell] = share * cells.IsLayered[cell];
            }
        }
    }

    /// <summary>Gives the heat that the walls took, in the units of the <see cref="Ledger"/>.</summary>
    [MethodImpl(Lanes.Hot)]
    private float Cool(Layer layer, Strip[] modes, bool isUpper, float step)
    {
        CellShapes cells = gas.Cells;
        float ambient = (float)gas.AmbientKelvin;
        float heatCapacity = (float)(gas.AmbientDensity * Air.SpecificHeat);
        float radiance = (float)network.SmokeEmissivity * StefanBoltzmann;
        float skin = (float)response.Resistance;
        Floats total = Zero;
        for (int cell = Strip.Width; cell < gas.Mesh.End; cell += Strip.Width)
        {
            if (!hasBeenWarm[cell / Strip.Width])
            {
                continue;
            }

            Floats share = layer.Share[cell];
            Floats heat = layer.Heat[cell];
            Floats mass = share - heat * gas.Swelling;
            Floats perMass = One / mass;
            Floats gasKelvin = (One + heat * perMass) * ambient;
            Floats wallRise = Zero;
            foreach (Strip mode in modes)
            {
                wallRise += mode[cell];
            }

            Floats wallKelvin = All(ambient) + wallRise;
            Floats difference = heat * perMass * ambient - wallRise;

            // Coefficients, in W/(m2 K).
            Floats speed = Abs(layer.Speed[cell - 1] + layer.Speed[cell]) * 0.5f;
            Floats forced = cells.Stanton[cell] * heatCapacity * speed * mass / share;
            Floats natural = CubeRoot(Abs(difference) + All(1e-6f)) * 1.45f;
            Floats radiant =
                (gasKelvin * gasKelvin + wallKelvin * wallKelvin) * (gasKelvin + wallKelvin) * radiance;
            Floats coefficient = Max(forced, natural) + radiant;

            // The gas cools by 1 - exp(-x) of the difference in a step, which is about x (2 + x) / (2 + 2 x +
            // x²) and never more than all of it.
            Floats wall = cells.WallPerVolume[cell] * (isUpper ? crownShare[cell] : One - crownShare[cell]);
            Floats withSkin = coefficient / (One + coefficient * skin);
            Floats x = withSkin * wall * perMass * (step / heatCapacity);
            Floats flux = Flushed(withSkin * difference * (All(2) + x) / (All(2) + x * (All(2) + x)));

            Floats lost = flux * wall * (step / (heatCapacity * ambient));
            layer.Heat[cell] = heat - lost;
            layer.Share[cell] = share - lost * gas.Swelling;
            total += lost * cells.Volume[cell];
            for (int mode = 0; mode < modes.Length; mode++)
            {
                modes[mode][cell] = Flushed(
                    modes[mode][cell] * response.Kept[mode] + flux * response.Gain[mode]
                );
            }
        }

        return Vector512.Sum(total);
    }
}
