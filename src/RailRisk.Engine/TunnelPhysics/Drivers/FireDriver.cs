namespace RailRisk;

/// <summary>
/// A fire throttles the air that passes it, which it must speed up: by rho0 u² (T / T0 - 1), as in SES.
/// </summary>
internal sealed class FireDriver(Gas gas, FirePlume plume) : Driver
{
    public override void Push(PressureNetwork pressures, double time, double step)
    {
        int before = plume.Seats[0].Cell - 1;
        int after = plume.Seats[^1].Cell;
        Throttle(pressures, before, hotCell: after, way: 1);
        Throttle(pressures, after, hotCell: before + 1, way: -1);
    }

    private void Throttle(PressureNetwork pressures, int face, int hotCell, int way)
    {
        double speed = way * gas.Speed(face);
        if (speed > 0)
        {
            double drag = (gas.Hotness(hotCell) - 1) * speed;
            pressures.Push(face, -way * drag * speed, fall: 2 * drag * gas.Faces.PerArea.Values[face]);
        }
    }
}
