namespace RailRisk;

/// <summary>
/// All the cells of a network in one row, tube after tube, so that one sweep serves them all.
/// </summary>
internal sealed class Mesh
{
    private const int MostCells = 100_000;

    private readonly Dictionary<string, (TubeCells Cells, Leg Leg)> ducts;

    private Mesh(TubeCells[] tubes, TubeEnd[] ends)
    {
        Tubes = tubes;
        Ends = ends;
        End = (tubes[^1].Last / Strip.Width + 1) * Strip.Width;
        ducts = tubes
            .SelectMany(cells => cells.Tube.Legs, (cells, leg) => (cells, leg))
            .ToDictionary(pair => pair.leg.Duct.Name);
    }

    public TubeCells[] Tubes { get; }

    /// <summary>The start and then the end of each tube.</summary>
    public TubeEnd[] Ends { get; }

    /// <summary>Sweeps run from <see cref="Strip.Width"/> to just before this.</summary>
    public int End { get; }

    public static Mesh Of(AirNetwork network)
    {
        NetworkCheck.RequireSound(network);
        double cellLength = network.Resolution.CellLength;
        double length = network.Ducts.Sum(duct => duct.Length);
        if (length / cellLength > MostCells)
        {
            throw new InvalidInputException(
                $"Cells of {Wording.Exact(cellLength)} m in {Wording.Rounded(length / 1000)} km of "
                    + $"ducts are more than the limit of {Wording.Count(MostCells)}. Make them longer."
            );
        }

        List<TubeCells> tubes = [];
        foreach (Tube tube in TubeFinder.Find(network))
        {
            tubes.Add(
                TubeCells.Lay(tube, first: tubes.Count == 0 ? Strip.Width : tubes[^1].Last + 1, network)
            );
        }

        return new([.. tubes], [.. EndsOf(tubes, network.Portals)]);
    }

    public Strip NewStrip(float value = 0)
    {
        float[] values = new float[End + Strip.Width];
        Array.Fill(values, value);
        return new(values);
    }

    /// <param name="duct">Its name.</param>
    /// <param name="asker">What is said to be in it, for a message.</param>
    public (TubeCells Cells, Leg Leg) Find(string duct, string asker) =>
        ducts.TryGetValue(duct, out var found)
            ? found
            : throw new InvalidInputException(
                $"{asker} is in the duct {NetworkCheck.Quoted(duct)}, "
                    + "and the network has none of that name. "
                    + $"Give one of its ducts.{Spelling.Suggest(duct, ducts.Keys)}"
            );

    /// <param name="duct">Its name.</param>
    /// <param name="position">On its axis, in m.</param>
    /// <param name="asker">What is said to be there, for a message.</param>
    public Spot Locate(string duct, double position, string asker)
    {
        var (cells, leg) = Find(duct, asker);
        double start = leg.Duct.Start;
        double end = start + leg.Length;
        bool isInside = position >= start - TubeCells.Hair && position <= end + TubeCells.Hair;
        if (!isInside)
        {
            throw new InvalidInputException(
                $"{asker} is at {Wording.Exact(position)} m, "
                    + $"outside the duct {NetworkCheck.Quoted(duct)}. "
                    + $"Give a position from {Wording.Rounded(start, 7)} to {Wording.Rounded(end, 7)} m."
            );
        }

        return new(cells, leg, leg.Distance(position));
    }

    public Spot Locate(Equipment equipment) =>
        Locate(equipment.Duct, equipment.Position, $"A {equipment.Noun}");

    private static IEnumerable<TubeEnd> EndsOf(List<TubeCells> tubes, IReadOnlyList<Portal> portals)
    {
        Dictionary<string, Portal> portalsByNode = portals.ToDictionary(portal => portal.Node);
        Dictionary<string, int> hosts = tubes
            .SelectMany(cells => cells.Tube.Joints.Select(joint => joint.Node).Zip(cells.JointCells))
            .ToDictionary();
        TubeEnd EndAt(string node, int ghost, int inward, Stretch stretch) =>
            portalsByNode.TryGetValue(node, out Portal? portal)
                ? new(ghost, inward, stretch, portal, ghost + inward)
                : new(ghost, inward, stretch, null, hosts[node]);

        foreach (TubeCells cells in tubes)
        {
            Tube tube = cells.Tube;
            yield return EndAt(tube.Legs[0].Entry, cells.First, 1, tube.Stretches[0]);
            yield return EndAt(tube.Legs[^1].Exit, cells.Last, -1, tube.Stretches[^1]);
        }
    }
}
