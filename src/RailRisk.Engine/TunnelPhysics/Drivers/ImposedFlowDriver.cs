namespace RailRisk;

/// <summary>Imposes a flow, by a pressure that falls so steeply about it that no other matters.</summary>
internal sealed class ImposedFlowDriver(Gas gas, ImposedFlow imposed, Spot spot) : Driver
{
    private const double Steepness = 1e6;

    private readonly double[] times = [.. imposed.Times];
    private readonly double[] flows = [.. imposed.Flows];
    private readonly int face = spot.Face;

    public override void Push(PressureNetwork pressures, double time, double step)
    {
        if (time >= times[0])
        {
            HasBlown = true;
            double wanted = spot.Sign * Sorted.Interpolate(times, flows, time + step / 2);
            double fall = Steepness * pressures.ResistanceAt(face);
            pressures.Push(face, fall * (wanted - gas.Flow.Values[face]), fall);
        }
    }
}
