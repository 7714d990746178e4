namespace RailRisk;

/// <summary>
/// The size and the walls of each cell. A ghost has the section of the cell that it stands for, and no
/// volume.
/// </summary>
internal sealed class CellShapes(Mesh mesh)
{
    /// <summary>In m3.</summary>
    public Strip Volume { get; } = mesh.NewStrip();

    /// <summary>In 1/m3; 0 for a ghost, which no flow changes.</summary>
    public Strip PerVolume { get; } = mesh.NewStrip();

    /// <summary>In m.</summary>
    public Strip Height { get; } = mesh.NewStrip(1);

    /// <summary>1 for an arch, and 0 for a box.</summary>
    public Strip Arch { get; } = mesh.NewStrip();

    /// <summary>The perimeter over the area, in 1/m; 0 for a ghost.</summary>
    public Strip WallPerVolume { get; } = mesh.NewStrip();

    /// <summary>The floor's share of the perimeter.</summary>
    public Strip FloorShare { get; } = mesh.NewStrip();

    /// <summary>The coefficient of forced convection over rho cp u.</summary>
    public Strip Stanton { get; } = mesh.NewStrip();

    /// <summary>1 if it may hold two layers, and 0 if it is always mixed.</summary>
    public Strip IsLayered { get; } = mesh.NewStrip();

    public static CellShapes Of(Mesh mesh, AirNetwork network)
    {
        var shapes = new CellShapes(mesh);
        foreach (TubeCells cells in mesh.Tubes)
        {
            for (int cell = cells.First + 1; cell < cells.Last; cell++)
            {
                shapes.Measure(
                    cell,
                    [.. cells.Tube.Between(cells.Edge(cell - 1), cells.Edge(cell))],
                    network
                );
            }
        }

        foreach (TubeEnd end in mesh.Ends)
        {
            foreach (
                Strip strip in (Strip[])[shapes.Height, shapes.Arch, shapes.FloorShare, shapes.IsLayered]
            )
            {
                strip.Values[end.Ghost] = strip.Values[end.Host];
            }
        }

        return shapes;
    }

    /// <summary>
    /// St = 0.022 Re^-0.2 Pr^-0.4 (f / f_smooth)^0.63, with the last term at most 2.05, as in SES. It changes
    /// little with the speed, and is taken at 2 m/s.
    /// </summary>
    private static double StantonOf(Stretch stretch)
    {
        const double UsualSpeed = 2;
        const double Viscosity = 1.59e-5;
        const double Prandtl = 0.71;
        double reynolds = UsualSpeed * stretch.Section.HydraulicDiameter / Viscosity;
        double smoothFriction = 0.184 * Math.Pow(reynolds, -0.2);
        double roughness = Math.Clamp(Math.Pow(stretch.FrictionFactor / smoothFriction, 0.63), 1, 2.05);
        return 0.022 * Math.Pow(reynolds, -0.2) * Math.Pow(Prandtl, -0.4) * roughness;
    }

    private void Measure(int cell, (Stretch Stretch, double Length)[] parts, AirNetwork network)
    {
        double length = parts.Sum(part => part.Length);
        float Mean(Func<Stretch, double> value) =>
            (float)(parts.Sum(part => value(part.Stretch) * part.Length) / length);

        // A very short duct is given a little more room, or it alone would set the time step.
        float area = Mean(stretch => stretch.Section.Area);
        double shortest = Math.Min(
            network.Resolution.CellLength / 4,
            Mean(stretch => stretch.Section.Height)
        );
        Volume.Values[cell] = (float)(area * Math.Max(length, shortest));
        PerVolume.Values[cell] = 1 / Volume.Values[cell];

        Height.Values[cell] = Mean(stretch => stretch.Section.Height);
        Arch.Values[cell] = Mean(stretch => stretch.Section.Shape == SectionShape.Arched ? 1 : 0);
        WallPerVolume.Values[cell] = Mean(stretch => stretch.Section.Perimeter) / area;
        FloorShare.Values[cell] = Mean(stretch => SectionProfile.FloorShare(stretch.Section));
        Stanton.Values[cell] = Mean(StantonOf);
        bool isMixed = network.IsFullyMixed || parts.Any(part => part.Stretch.IsSteep);
        IsLayered.Values[cell] = isMixed ? 0 : 1;
    }
}
