namespace RailRisk;

/// <summary>
/// The way from each cell's centre to the next. Speeds are those in its narrowest opening, and a loss is the
/// pressure that it takes over rho u^2. A face between two tubes has no area.
/// </summary>
internal sealed class FaceShapes(Mesh mesh)
{
    /// <summary>Of the opening, in m2.</summary>
    public Strip Area { get; } = mesh.NewStrip();

    /// <summary>In 1/m2.</summary>
    public Strip PerArea { get; } = mesh.NewStrip();

    /// <summary>Of the opening, in m.</summary>
    public Strip Height { get; } = mesh.NewStrip(1);

    /// <summary>The length of a tube of the opening's area that has the same inertia, in m.</summary>
    public Strip Length { get; } = mesh.NewStrip(1);

    /// <summary>1 over the length that a wave may cross in one step, in 1/m.</summary>
    public Strip PerReach { get; } = mesh.NewStrip();

    /// <summary>The share of the way that lies in the cell before.</summary>
    public Strip ShareBefore { get; } = mesh.NewStrip();

    /// <summary>The rise within the cell before, in m.</summary>
    public Strip RiseBefore { get; } = mesh.NewStrip();

    /// <summary>The rise within the cell after, in m.</summary>
    public Strip RiseAfter { get; } = mesh.NewStrip();

    /// <summary>Of the walls: f L / (2 D).</summary>
    public Strip Friction { get; } = mesh.NewStrip();

    /// <summary>Of clutter, on the upper layer alone.</summary>
    public Strip CrownDrag { get; } = mesh.NewStrip();

    /// <summary>Local, for flow the way of the tube.</summary>
    public Strip ForwardLoss { get; } = mesh.NewStrip();

    /// <summary>Local, for flow the other way.</summary>
    public Strip BackwardLoss { get; } = mesh.NewStrip();

    /// <summary>1 if the layers may pass it apart, and 0 if they move as one.</summary>
    public Strip IsLayered { get; } = mesh.NewStrip();

    /// <summary>
    /// Eddies spread each layer along its duct, with the coefficient |u| times half the length of a cell of
    /// the <see cref="NearField"/>. Taking gas from upwind does just that in cells of that length. This is
    /// what shorter cells lack of it, as a share of the difference between them.
    /// </summary>
    public Strip Spreading { get; } = mesh.NewStrip();

    public static FaceShapes Of(Mesh mesh, CellShapes cells, AirNetwork network)
    {
        var faces = new FaceShapes(mesh);
        foreach (TubeCells tube in mesh.Tubes)
        {
            for (int face = tube.First; face < tube.Last; face++)
            {
                faces.Measure(tube, face, cells);
            }

            faces.AddLosses(tube);
        }

        foreach (TubeEnd end in mesh.Ends.Where(end => end.Portal is not null || network.HasTeeLosses))
        {
            var entering = new LocalLoss(
                end.Portal?.EntryLoss ?? Portal.UsualEntryLoss,
                end.Portal?.ExitLoss ?? Portal.UsualExitLoss
            );
            faces.AddLoss(end.Face, end.Inward > 0 ? entering : entering.Reversed, end.Stretch.Section.Area);
        }

        return faces;
    }

    /// <summary>Adds a loss that is given in velocity heads of an area in m2.</summary>
    public void AddLoss(int face, LocalLoss heads, double area)
    {
        double perHead = Elementary.Square(Area.Values[face] / area) / 2;
        ForwardLoss.Values[face] += (float)(heads.Forward * perHead);
        BackwardLoss.Values[face] += (float)(heads.Backward * perHead);
    }

    private void Measure(TubeCells tube, int face, CellShapes cells)
    {
        double from = tube.Centre(face);
        double to = tube.Centre(face + 1);
        (Stretch Stretch, double Length)[] parts = [.. tube.Tube.Between(from, to)];
        double area = parts.Min(part => part.Stretch.Section.Area);

        // The air moves more slowly in a wider part, by the ratio of the areas.
        double inertia = 0;
        double friction = 0;
        double crownDrag = 0;
        foreach (var (stretch, length) in parts)
        {
            double slower = area / stretch.Section.Area;
            inertia += length * slower;
            friction +=
                stretch.FrictionFactor * length / (2 * stretch.Section.HydraulicDiameter) * slower * slower;
            crownDrag += stretch.CrownDrag * length / (2 * stretch.Section.Height) * slower * slower;
        }

        float lowerNeighbour = Math.Min(cells.Height.Values[face], cells.Height.Values[face + 1]);
        Area.Values[face] = (float)area;
        PerArea.Values[face] = (float)(1 / area);
        Height.Values[face] = Math.Min((float)parts.Min(part => part.Stretch.Section.Height), lowerNeighbour);
        Length.Values[face] = (float)inertia;
        Friction.Values[face] = (float)friction;
        CrownDrag.Values[face] = (float)crownDrag;
        IsLayered.Values[face] = cells.IsLayered.Values[face] * cells.IsLayered.Values[face + 1];

        double edge = tube.Edge(face);
        ShareBefore.Values[face] = (float)((edge - from) / (to - from));
        RiseBefore.Values[face] = RiseBetween(tube.Tube, from, edge);
        RiseAfter.Values[face] = RiseBetween(tube.Tube, edge, to);

        // The way to a ghost is half a cell long.
        bool isAtEnd = face == tube.First || face == tube.Last - 1;
        double perLength = 1 / (isAtEnd ? 2 * inertia : inertia);
        double perCell = area * Math.Max(cells.PerVolume.Values[face], cells.PerVolume.Values[face + 1]);
        double eddyLength = isAtEnd
            ? 0
            : IsLayered.Values[face] * NearField.LengthInHeights * Height.Values[face];
        double spreading = Math.Max(eddyLength / (to - from) - 1, 0) / 2;
        Spreading.Values[face] = (float)spreading;
        PerReach.Values[face] = (float)(
            (1 + 2 * spreading) * Math.Max(perCell, IsLayered.Values[face] * perLength)
        );
    }

    private static float RiseBetween(Tube tube, double from, double to) =>
        (float)tube.Between(from, to).Sum(part => part.Length * part.Stretch.Slope / 1000);

    private void AddLosses(TubeCells cells)
    {
        const double JustInside = 10 * TubeCells.Hair;
        Tube tube = cells.Tube;
        foreach (var (index, stretch) in tube.Stretches.Index())
        {
            AddLoss(cells.FaceAt(tube.Bounds[index] + JustInside), stretch.StartLoss, stretch.Section.Area);
            AddLoss(cells.FaceAt(tube.Bounds[index + 1] - JustInside), stretch.EndLoss, stretch.Section.Area);
        }
    }
}
