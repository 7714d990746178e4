namespace RailRisk;

/// <summary>What an FDS model's meshes and obstructions tell of the tunnel: its axis and its floor.</summary>
internal sealed class FdsGeometry
{
    /// <summary>
    /// In m. An obstruction that rises higher than this above the mesh's bottom, and above z = 0, is a train
    /// or a wall.
    /// </summary>
    private const double ThickestFloor = 2;

    /// <summary>In m. Devices spread no wider than this may all be in one section.</summary>
    private const double WidestTunnel = 15;

    /// <summary>In m. Devices spread further than this are not just in bores side by side.</summary>
    private const double WidestSite = 100;

    private readonly Box[] meshes;
    private readonly Box[] slabs;

    public FdsGeometry(FdsInput input)
    {
        ILookup<string?, Namelist> arrays = input.ById("MULT");
        Box[] BoxesOf(string group) =>
            [.. input.Groups[group].Select(one => Repeated(one, arrays)).OfType<Box>()];

        meshes = BoxesOf("MESH");
        double highestFloor = Math.Max(
            meshes.Select(mesh => mesh.Low(Box.Z)).DefaultIfEmpty().Min() + ThickestFloor,
            0
        );
        slabs =
        [
            .. BoxesOf("OBST").Where(box => box.High(Box.Z) <= highestFloor).OrderBy(box => box.Low(Box.Z)),
        ];
    }

    /// <summary>FDS writes no column for a device outside its meshes.</summary>
    public bool IsOutside(Box device) =>
        meshes.Length > 0
        && !Array.Exists(meshes, mesh => mesh.SpansInPlan(device) && mesh.Spans(device, Box.Z));

    /// <summary>
    /// The level of the floor under a device: the bottom of the meshes, or the top of the slabs that rest on
    /// it. With no mesh it is 0.
    /// </summary>
    public double FloorUnder(Box device)
    {
        const double Touching = 0.3; // m
        double floor = meshes
            .Where(mesh => mesh.SpansInPlan(device))
            .Select(mesh => mesh.Low(Box.Z))
            .DefaultIfEmpty()
            .Min();
        foreach (Box slab in slabs)
        {
            bool restsOnFloor = slab.Low(Box.Z) <= floor + Touching;
            if (restsOnFloor && slab.High(Box.Z) <= device.Centre(Box.Z) && slab.SpansInPlan(device))
            {
                floor = Math.Max(floor, slab.High(Box.Z));
            }
        }

        return floor;
    }

    /// <summary>
    /// The direction in which the meshes are much the longer, or else the devices; null if neither tells.
    /// </summary>
    public int? FindAxis(IReadOnlyCollection<Box> devices, bool hasBores)
    {
        if (meshes.Length > 0 && LongerSide(Box.Around(meshes)) is { } ofMeshes)
        {
            return ofMeshes;
        }

        Box spread = Box.Around([
            .. devices.Select(box => Box.By(axis => (box.Centre(axis), box.Centre(axis)))),
        ]);
        if (spread.Size(Box.Y) <= WidestTunnel || LongerSide(spread) == Box.X)
        {
            return Box.X;
        }

        if (spread.Size(Box.Y) >= WidestSite)
        {
            return LongerSide(spread);
        }

        return hasBores && spread.Size(Box.X) <= WidestTunnel / 3 ? Box.X : null;
    }

    private static int? LongerSide(Box box)
    {
        int longer = box.Size(Box.X) >= box.Size(Box.Y) ? Box.X : Box.Y;
        int shorter = Box.X + Box.Y - longer;
        return box.Size(longer) >= 2 * box.Size(shorter) ? longer : null;
    }

    /// <summary>The box around all the copies that a &amp;MULT makes.</summary>
    private static Box? Repeated(Namelist group, ILookup<string?, Namelist> arrays)
    {
        Box? box = Box.Of(group.Numbers("XB"));
        if (
            box is null
            || group.Text("MULT_ID") is not { } name
            || arrays[name].FirstOrDefault() is not { } array
        )
        {
            return box;
        }

        Box Copy(string end) =>
            Box.By(axis =>
            {
                double Value(string key) => array.Number(key) ?? 0;
                double shift =
                    Value($"D{"XYZ"[axis]}0")
                    + Value($"D{"XYZ"[axis]}") * (Value($"{"IJK"[axis]}_{end}") + Value($"N_{end}"));
                double[] steps = array.Numbers("DXB") is { Length: 6 } given ? given : new double[6];
                double from = box.Low(axis) + shift + steps[2 * axis] * Value($"N_{end}");
                double to = box.High(axis) + shift + steps[2 * axis + 1] * Value($"N_{end}");
                return (from, to);
            });
        return Box.Around([Copy("LOWER"), Copy("UPPER")]);
    }
}
