namespace RailRisk;

/// <summary>A place in a network, as a distance in m along a tube.</summary>
/// <param name="Cells">The tube.</param>
/// <param name="Leg">The duct that it was given in.</param>
/// <param name="Distance">In m.</param>
internal readonly record struct Spot(TubeCells Cells, Leg Leg, double Distance)
{
    /// <summary>1 if the duct points the way of the tube, and otherwise -1.</summary>
    public int Sign => Leg.Sign;

    /// <summary>The face that carries the duct's flow there.</summary>
    public int Face => FaceBeside(0);

    /// <summary>The stretch there, pointing the way of the tube.</summary>
    public Stretch Stretch => Cells.Tube.StretchAt(Inside(0));

    /// <summary>The faces just before and after it, which differ only if it is at a cell's centre.</summary>
    public int[] Faces => [FaceBeside(-1), FaceBeside(1)];

    private int FaceBeside(int side) => Cells.FaceAt(Inside(side));

    private double Inside(int side)
    {
        const double Nudge = 10 * TubeCells.Hair;
        return Math.Clamp(Distance + side * Nudge, Leg.Offset + Nudge, Leg.Offset + Leg.Length - Nudge);
    }
}

/// <summary>One end of a tube.</summary>
/// <param name="Ghost">The cell beyond it.</param>
/// <param name="Inward">1 at the tube's start, and -1 at its end.</param>
/// <param name="Stretch">The stretch that ends there.</param>
/// <param name="Portal">Null if it opens into a tube.</param>
/// <param name="Host">The cell that it opens into; at a portal, its own last cell.</param>
internal sealed record TubeEnd(int Ghost, int Inward, Stretch Stretch, Portal? Portal, int Host)
{
    public int Face => Inward > 0 ? Ghost : Ghost - 1;

    public int Inner => Ghost + Inward;
}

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
