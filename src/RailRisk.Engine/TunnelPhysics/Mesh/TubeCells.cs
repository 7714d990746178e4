namespace RailRisk;

/// <summary>
/// The cells of one tube. A cell is centred on each joint and on any fire, and the rest are spread evenly
/// between them. Beyond each end lies a ghost cell, which stands for what the tube opens into. Face i lies
/// between the centres of cells i and i + 1.
/// </summary>
internal sealed class TubeCells
{
    /// <summary>In m. Rounding must not tip a choice, or a mirrored tunnel would get other cells.</summary>
    public const double Hair = 1e-6;

    private readonly double[] jointDistances;

    private TubeCells(Tube tube, int first, double[] centres)
    {
        Tube = tube;
        First = first;
        Centres = centres;
        jointDistances = [.. tube.Joints.Select(joint => joint.Position)];
    }

    public Tube Tube { get; }

    /// <summary>The number in the network of the ghost cell at its start.</summary>
    public int First { get; }

    /// <summary>The number of the ghost cell at its end.</summary>
    public int Last => First + Centres.Length - 1;

    /// <summary>By distance along the tube, in m. A ghost's is the tube's end.</summary>
    public double[] Centres { get; }

    /// <summary>The cell of each of the tube's joints.</summary>
    public int[] JointCells { get; private init; } = [];

    /// <summary>Null if it has none.</summary>
    public NearField? NearField { get; private init; }

    public static TubeCells Lay(Tube tube, int first, AirNetwork network)
    {
        double cellLength = network.Resolution.CellLength;
        NearField? nearField = NearField.In(tube, network);
        double[] nearFire = nearField?.Centres(tube.Length) ?? [];
        double[] anchors = Anchors(tube, nearFire, cellLength);
        double[] centres = [0, .. GradedCentres(tube, anchors, nearFire, cellLength), tube.Length];

        // Of two anchors that are as near, a joint takes the one towards the fire.
        double Remoteness(double anchor, Joint joint) =>
            Math.Abs(anchor - joint.Position) + 1e-7 * Math.Abs(anchor - (nearField?.Distance ?? 0));
        int CellOf(Joint joint) =>
            first + Sorted.CountBelow(centres, anchors.MinBy(anchor => Remoteness(anchor, joint)) - Hair);
        return new(tube, first, centres)
        {
            JointCells = [.. tube.Joints.Select(CellOf)],
            NearField = nearField,
        };
    }

    public double Centre(int cell) => Centres[cell - First];

    /// <summary>The distance at which a cell ends and the next begins, in m.</summary>
    public double Edge(int face)
    {
        if (face == First)
        {
            return 0;
        }

        return face == Last - 1 ? Tube.Length : (Centre(face) + Centre(face + 1)) / 2;
    }

    /// <summary>The face whose neighbours' centres lie on either side of a distance in m.</summary>
    public int FaceAround(double distance) =>
        First + Math.Clamp(Sorted.CountUpTo(Centres, distance) - 1, 0, Centres.Length - 2);

    /// <summary>
    /// The same, but on the true side of each joint, whose cell may have been moved a little.
    /// </summary>
    public int FaceAt(double distance)
    {
        int jointsBefore = Sorted.CountUpTo(jointDistances, distance);
        int least = jointsBefore > 0 ? JointCells[jointsBefore - 1] : First;
        int most = jointsBefore < JointCells.Length ? JointCells[jointsBefore] - 1 : Last - 1;
        return Math.Max(Math.Min(FaceAround(distance), most), least);
    }

    /// <summary>
    /// The cells whose centres lie on either side of a distance in m, and how far it is towards the second.
    /// Neither is a ghost.
    /// </summary>
    public (int Before, int After, double Share) CellsAround(double distance)
    {
        int face = FaceAround(distance);
        double share = (distance - Centre(face)) / (Centre(face + 1) - Centre(face));
        return (Math.Max(face, First + 1), Math.Min(face + 1, Last - 1), Math.Clamp(share, 0, 1));
    }

    /// <summary>In m.</summary>
    public double LengthOf(int cell) => Edge(cell) - Edge(cell - 1);

    /// <summary>The cells between two distances in m, each with the length of it that lies there.</summary>
    public IEnumerable<(int Cell, double Length)> Overlaps(double from, double to)
    {
        for (int cell = CellAt(from); cell <= CellAt(to); cell++)
        {
            double length = Math.Min(to, Edge(cell)) - Math.Max(from, Edge(cell - 1));
            if (length > Hair)
            {
                yield return (cell, length);
            }
        }
    }

    /// <summary>The cell that holds a distance in m.</summary>
    public int CellAt(double distance)
    {
        int face = FaceAround(distance);
        return Math.Clamp(distance < Edge(face) ? face : face + 1, First + 1, Last - 1);
    }

    /// <summary>
    /// Joints that are very close share a cell, and none is at an end: a short cell would need short steps.
    /// </summary>
    private static double[] Anchors(Tube tube, double[] nearFire, double cellLength)
    {
        const double WidestMerged = 10;
        double gap = Math.Min(Math.Min(cellLength / 2, WidestMerged), tube.Length / 2);
        List<List<double>> groups = [];
        foreach (Joint joint in tube.Joints)
        {
            double distance = Math.Clamp(joint.Position, gap, tube.Length - gap);
            if (
                nearFire.Length > 0
                && distance > nearFire[0] - gap - Hair
                && distance < nearFire[^1] + gap + Hair
            )
            {
                continue;
            }

            if (groups.Count == 0 || distance - groups[^1][^1] > gap - Hair)
            {
                groups.Add([]);
            }

            groups[^1].Add(distance);
        }

        return [.. groups.Select(group => group.Average()).Concat(nearFire).Order()];
    }

    private static IEnumerable<double> GradedCentres(
        Tube tube,
        double[] anchors,
        double[] nearFire,
        double cellLength
    )
    {
        Grading grading = tube.Legs is [var only]
            ? only.Duct.Grading with
            {
                Focus = only.Distance(only.Duct.Grading.Focus),
            }
            : Grading.Even;
        double origin = grading.Squeezed(0);
        double Squeezed(double distance) => grading.Squeezed(distance) - origin;
        return InnerCentres(
                Array.ConvertAll(anchors, Squeezed),
                Array.ConvertAll(nearFire, Squeezed),
                Squeezed(tube.Length),
                cellLength
            )
            .Select(centre => grading.Released(centre + origin));
    }

    private static IEnumerable<double> InnerCentres(
        double[] anchors,
        double[] nearFire,
        double length,
        double cellLength
    )
    {
        if (anchors.Length == 0)
        {
            int count = Math.Max(Nearest(length / cellLength), 1);
            return Enumerable.Range(0, count).Select(cell => (cell + 0.5) * length / count);
        }

        List<double> centres =
        [
            .. StepsToEnd(anchors[0], cellLength).Select(step => anchors[0] - step).Reverse(),
            anchors[0],
        ];
        foreach (var (from, to) in anchors.Zip(anchors.Skip(1)))
        {
            bool isNearFire = nearFire.Contains(from) && nearFire.Contains(to);
            int faces = isNearFire ? 1 : Math.Max(Nearest((to - from) / cellLength), 1);
            centres.AddRange(Steps.Even(from, to, faces + 1).Skip(1));
        }

        return centres.Concat(
            StepsToEnd(length - anchors[^1], cellLength).Select(step => anchors[^1] + step)
        );
    }

    /// <summary>
    /// From a joint to each centre between it and an end. The joint's own cell takes half a spacing.
    /// </summary>
    private static IEnumerable<double> StepsToEnd(double length, double cellLength)
    {
        int count = Nearest(length / cellLength - 0.5);
        double spacing = length / (count + 0.5);
        return Enumerable.Range(1, count).Select(cell => cell * spacing);
    }

    private static int Nearest(double count) => (int)(count + 0.5 + Hair);
}
