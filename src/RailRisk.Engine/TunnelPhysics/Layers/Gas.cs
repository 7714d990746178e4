namespace RailRisk;

/// <summary>The air and smoke of a network at one moment, and the cells that hold them.</summary>
internal sealed class Gas(Mesh mesh, CellShapes cells, FaceShapes faces, AirNetwork network)
{
    /// <summary>
    /// The share of a cell that each layer keeps at least, so that it always has a temperature and a speed.
    /// </summary>
    public const float Film = 0.002f;

    public Mesh Mesh => mesh;

    public CellShapes Cells => cells;

    public FaceShapes Faces => faces;

    public Layer Lower { get; } = new(mesh, 1 - Film);

    public Layer Upper { get; } = new(mesh, Film);

    /// <summary>The volume that passes each face, both layers together, in m3/s.</summary>
    public Strip Flow { get; } = mesh.NewStrip();

    /// <summary>The part of that flow which is swelling by heat, in m3/s.</summary>
    public Strip SwollenFlow { get; } = mesh.NewStrip();

    /// <summary>How fast fans and trains mix the layers of each cell, in 1/s.</summary>
    public Strip Stirring { get; } = mesh.NewStrip();

    /// <summary>
    /// 1 if heat swells the gas. 0 for SES's rigid column, in which a volume or a speed is that of the same
    /// mass of cold air.
    /// </summary>
    public float Swelling { get; } = network.IsFullyMixed ? 0 : 1;

    /// <summary>T0, in K.</summary>
    public double AmbientKelvin { get; } = network.AmbientTemperature + Air.Kelvin;

    /// <summary>rho0, in kg/m3.</summary>
    public double AmbientDensity { get; } = Air.Density(network.AmbientTemperature);

    /// <summary>rho0 cp T0, in J/m3.</summary>
    public double HeatPerVolume => AmbientDensity * Air.SpecificHeat * AmbientKelvin;

    public static Gas In(AirNetwork network)
    {
        Mesh mesh = Mesh.Of(network);
        CellShapes cells = CellShapes.Of(mesh, network);
        return new(mesh, cells, FaceShapes.Of(mesh, cells, network), network);
    }

    /// <summary>A layer's mass in a cell, over that of the cell full of cold air.</summary>
    public double Mass(Layer layer, int cell) =>
        layer.Share.Values[cell] - Swelling * layer.Heat.Values[cell];

    /// <summary>The upper layer's share of a cell's gas.</summary>
    public float UpperShare(int cell) =>
        Upper.Share.Values[cell] / (Upper.Share.Values[cell] + Lower.Share.Values[cell]);

    /// <summary>T / T0 of one layer.</summary>
    public double Hotness(Layer layer, int cell) => 1 + layer.Heat.Values[cell] / Mass(layer, cell);

    /// <summary>T / T0 of both layers, were they mixed.</summary>
    public double Hotness(int cell)
    {
        double heat = Lower.Heat.Values[cell] + Upper.Heat.Values[cell];
        return 1 + heat / (Mass(Lower, cell) + Mass(Upper, cell));
    }

    /// <summary>The true speed of gas of a hotness, over the speed that is kept for it.</summary>
    public double SpeedUp(double hotness) => Swelling > 0 ? 1 : hotness;

    /// <summary>
    /// The true rho u^2 at a face, over rho0 times the square of the speed that is kept for it.
    /// </summary>
    public double DragFactor(int face)
    {
        double hotness = (Hotness(face) + Hotness(face + 1)) / 2;
        return Elementary.Square(SpeedUp(hotness)) / hotness;
    }

    /// <summary>Through any face, in m/s; NaN if any is.</summary>
    [MethodImpl(Lanes.Hot)]
    public float FastestMeanSpeed()
    {
        Floats fastest = Floats.Zero;
        for (int face = Strip.Width; face < mesh.End; face += Strip.Width)
        {
            fastest = Vector512.Max(fastest, Vector512.Abs(Flow[face] * faces.PerArea[face]));
        }

        return FloatLanes.Greatest(fastest);
    }

    /// <summary>The mean speed through a face, in m/s.</summary>
    public double Speed(int face) => Flow.Values[face] * faces.PerArea.Values[face];
}
