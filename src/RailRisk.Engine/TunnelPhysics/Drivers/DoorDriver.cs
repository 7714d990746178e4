namespace RailRisk;

/// <summary>A door, which is a sharp orifice whether it is open or only leaks.</summary>
internal sealed class DoorDriver(Gas gas, Door door, int face) : Driver
{
    /// <summary>The share of an orifice that its jet fills. Published: 0.6, for a sharp edge.</summary>
    private const double Contraction = 0.6;

    /// <summary>In m2. A door with no leak at all could leave a duct with no pressure of its own.</summary>
    private const double LeastLeak = 1e-5;

    private readonly float isLayeredIfOpen = gas.Faces.IsLayered.Values[face];
    private bool isOpen;

    /// <summary>While it is shut: the pressure over rho0 for each m3/s.</summary>
    private double resistance;

    /// <summary>
    /// Lowers the face to the door's height, and gives it the door's loss: the jet's speed less the duct's,
    /// as a head.
    /// </summary>
    public static DoorDriver Fit(Gas gas, Door door, int face)
    {
        FaceShapes faces = gas.Faces;
        double area = faces.Area.Values[face];
        double doorway = door.Width * door.Height;
        double jetShare = doorway < area ? Contraction * doorway / area : 1;
        double heads = Elementary.Square(1 / jetShare - 1);
        faces.AddLoss(face, new(heads, heads), area);
        faces.Height.Values[face] = Math.Min(faces.Height.Values[face], (float)door.Height);
        return new(gas, door, face);
    }

    public override void Prepare(double time, double step)
    {
        isOpen = door.IsOpen(time);
        gas.Faces.IsLayered.Values[face] = isOpen ? isLayeredIfOpen : 0;
    }

    /// <summary>
    /// A leak passes V = C A √(2 Δp). It is taken as linear, at the pressure of the step before.
    /// </summary>
    public override void Push(PressureNetwork pressures, double time, double step)
    {
        const double LeastPressure = 0.01;
        const double MostPressure = 5000;
        if (isOpen)
        {
            resistance = 0;
            return;
        }

        double flow = gas.Flow.Values[face];
        double pressure = Math.Clamp(resistance * Math.Abs(flow), LeastPressure, MostPressure);
        resistance = Math.Sqrt(pressure / 2) / (Contraction * Math.Max(door.LeakageArea, LeastLeak));
        pressures.Push(face, -resistance * flow, fall: resistance);
    }
}
