using static RailRisk.FloatLanes;

namespace RailRisk;

/// <summary>What one layer brings to the momentum balance. Densities and pressures are over rho0.</summary>
internal sealed class LayerForces(Gas gas, Layer layer)
{
    /// <summary>1 - rho / rho0 in each cell.</summary>
    public Strip Lightness { get; } = gas.Mesh.NewStrip();

    /// <summary>The mass that each unit of its volume has.</summary>
    public Strip Inertia { get; } = gas.Mesh.NewStrip(1);

    /// <summary>The true rho u² over the square of the speed that is kept.</summary>
    public Strip DragFactor { get; } = gas.Mesh.NewStrip(1);

    /// <summary>
    /// Its u² / 2 in each cell, less that of the mean flow, which the total pressure holds.
    /// </summary>
    public Strip Head { get; } = gas.Mesh.NewStrip();

    /// <summary>
    /// The speed that it would reach at each face if the total pressure were level, in m/s.
    /// </summary>
    public Strip FreeSpeed { get; } = gas.Mesh.NewStrip();

    /// <summary>
    /// The speed that it loses for each unit that the total pressure rises across the face.
    /// </summary>
    public Strip Mobility { get; } = gas.Mesh.NewStrip();

    [MethodImpl(Lanes.Hot)]
    public void Measure()
    {
        float rigidity = 1 - gas.Swelling;
        Strip perArea = gas.Faces.PerArea;
        for (int cell = Strip.Width; cell < gas.Mesh.End; cell += Strip.Width)
        {
            // The volume that the gas would take up if it were free to swell.
            Floats heat = layer.Heat[cell];
            Floats lightness = heat / (layer.Share[cell] + heat * rigidity);
            Floats density = One - lightness;
            Lightness[cell] = lightness;
            Inertia[cell] = rigidity > 0 ? One : density;
            DragFactor[cell] = rigidity > 0 ? One / density : density;

            Floats own = Arriving(layer.Speed[cell - 1], layer.Speed[cell]);
            Floats mean = Arriving(gas.Flow[cell - 1] * perArea[cell - 1], gas.Flow[cell] * perArea[cell]);
            Head[cell] = IfPositive(gas.Cells.Volume[cell], (own * own - mean * mean) * 0.5f, Zero);
        }
    }

    /// <summary>The speed with which gas comes into a cell, by either face.</summary>
    [MethodImpl(Lanes.Inline)]
    private static Floats Arriving(Floats before, Floats after) => Max(Max(before, -after), Zero);
}
