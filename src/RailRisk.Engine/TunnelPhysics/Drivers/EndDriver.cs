namespace RailRisk;

/// <summary>
/// What acts where tubes end: the pressure at portals, the lift up to the foot of a shaft, and the loss at a
/// tee.
/// </summary>
internal sealed class EndDriver(Gas gas, bool hasTeeLosses) : Driver
{
    private readonly int[] tees = hasTeeLosses
        ? [.. gas.Mesh.Tubes.SelectMany(tube => tube.JointCells).Distinct()]
        : [];

    public override void Push(PressureNetwork pressures, double time, double step)
    {
        foreach (TubeEnd end in gas.Mesh.Ends)
        {
            if (end.Portal is { } portal)
            {
                pressures.Push(end.Face, end.Inward * portal.Pressure / gas.AmbientDensity);
            }
            else if (end.Stretch.IsSteep && end.Inward * end.Stretch.Slope > 0)
            {
                pressures.Push(end.Face, end.Inward * LiftToCrown(end.Host));
            }
        }

        foreach (int cell in tees)
        {
            PushAgainstJoining(pressures, cell - 1, cell, way: 1);
            PushAgainstJoining(pressures, cell, cell - 1, way: -1);
        }
    }

    private double LiftToCrown(int cell)
    {
        double lightness = 1 - 1 / gas.Hotness(cell);
        return Air.Gravity * gas.Cells.Height.Values[cell] * gas.Cells.IsLayered.Values[cell] * lightness;
    }

    /// <summary>
    /// Air that joins from the side must be brought up to speed, which by the balance of momentum loses (out²
    /// - in²) / 2.
    /// </summary>
    private void PushAgainstJoining(PressureNetwork pressures, int faceIn, int faceOut, int way)
    {
        double perArea = gas.Faces.PerArea.Values[faceOut];
        double arriving = Math.Max(way * gas.Flow.Values[faceIn], 0) * perArea;
        double leaving = way * gas.Flow.Values[faceOut] * perArea;
        if (leaving > arriving)
        {
            double loss = gas.DragFactor(faceOut) * (leaving * leaving - arriving * arriving) / 2;
            pressures.Push(faceOut, -way * loss, fall: (leaving - arriving) * perArea);
        }
    }
}
