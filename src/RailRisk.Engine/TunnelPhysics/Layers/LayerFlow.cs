using static RailRisk.FloatLanes;

namespace RailRisk;

/// <summary>
/// Carries one layer from cell to cell. Each face takes its gas from the cell that the layer comes from, so
/// nothing is lost or turns negative.
/// </summary>
internal sealed class LayerFlow(Gas gas, Layer layer)
{
    /// <summary>What eddies carry each way through each face, in m3/s.</summary>
    private readonly Strip swapped = gas.Mesh.NewStrip();

    /// <summary>Through each face, in m3/s.</summary>
    public Strip Flow { get; } = gas.Mesh.NewStrip();

    /// <summary>Out of each cell, in m3/s.</summary>
    public Strip Outflow { get; } = gas.Mesh.NewStrip();

    /// <summary>Each of the layer's loads, per unit of its own volume.</summary>
    public Strip[] Concentrations { get; } = [.. layer.Loads.Select(_ => gas.Mesh.NewStrip())];

    [MethodImpl(Lanes.Hot)]
    public void Measure()
    {
        FaceShapes faces = gas.Faces;
        for (int face = Strip.Width; face < gas.Mesh.End; face += Strip.Width)
        {
            Floats thinnerSide = Min(layer.Share[face], layer.Share[face + 1]);
            swapped[face] = faces.Spreading[face] * faces.Area[face] * thinnerSide * Abs(layer.Speed[face]);
        }

        Strip heat = Concentrations[0];
        Strip burnt = Concentrations[1];
        Strip fumes = Concentrations[2];
        for (int cell = Strip.Width; cell < gas.Mesh.End; cell += Strip.Width)
        {
            Floats perShare = One / layer.Share[cell];
            heat[cell] = layer.Heat[cell] * perShare;
            burnt[cell] = layer.Burnt[cell] * perShare;
            fumes[cell] = layer.Fumes[cell] * perShare;
            Outflow[cell] = Backwards(cell - 1) + Forwards(cell);
        }
    }

    /// <summary>
    /// The heat that it carries through faces, in the units of <see cref="Layer.Heat"/> times m3/s.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public Floats HeatFlow(int face) =>
        Forwards(face) * Concentrations[0][face] - Backwards(face) * Concentrations[0][face + 1];

    /// <summary>How fast the layer would run out in the worst cell, in 1/s.</summary>
    [MethodImpl(Lanes.Hot)]
    public float FastestDrain()
    {
        Floats fastest = Zero;
        for (int cell = Strip.Width; cell < gas.Mesh.End; cell += Strip.Width)
        {
            fastest = Max(fastest, Outflow[cell] * gas.Cells.PerVolume[cell] / layer.Share[cell]);
        }

        return Greatest(fastest);
    }

    [MethodImpl(Lanes.Hot)]
    public void Advance(float step)
    {
        Strip heat = Concentrations[0];
        Strip burnt = Concentrations[1];
        Strip fumes = Concentrations[2];
        for (int cell = Strip.Width; cell < gas.Mesh.End; cell += Strip.Width)
        {
            // As shares of the cell.
            Floats perFlow = gas.Cells.PerVolume[cell] * step;
            Floats fromBefore = Forwards(cell - 1) * perFlow;
            Floats fromAfter = Backwards(cell) * perFlow;
            Floats leaving = (Backwards(cell - 1) + Forwards(cell)) * perFlow;

            layer.Share[cell] += (Flow[cell - 1] - Flow[cell]) * perFlow;
            layer.Heat[cell] = Flushed(layer.Heat[cell] + Gain(heat, cell, fromBefore, fromAfter, leaving));
            layer.Burnt[cell] = Flushed(
                layer.Burnt[cell] + Gain(burnt, cell, fromBefore, fromAfter, leaving)
            );
            layer.Fumes[cell] = Flushed(
                layer.Fumes[cell] + Gain(fumes, cell, fromBefore, fromAfter, leaving)
            );
        }
    }

    [MethodImpl(Lanes.Inline)]
    private static Floats Gain(
        Strip concentration,
        int cell,
        Floats fromBefore,
        Floats fromAfter,
        Floats leaving
    ) =>
        fromBefore * concentration[cell - 1]
        + fromAfter * concentration[cell + 1]
        - leaving * concentration[cell];

    /// <summary>All that passes faces the way of the tube, in m3/s.</summary>
    [MethodImpl(Lanes.Inline)]
    private Floats Forwards(int face) => swapped[face] + Max(Flow[face], Zero);

    /// <summary>All that passes them the other way, in m3/s.</summary>
    [MethodImpl(Lanes.Inline)]
    private Floats Backwards(int face) => swapped[face] - Min(Flow[face], Zero);
}
