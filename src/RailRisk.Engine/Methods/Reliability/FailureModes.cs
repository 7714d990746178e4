using static RailRisk.Vectors;

namespace RailRisk;

/// <summary>
/// The ways to fail that are known, each as its most likely point, and the search for more. Probes look only
/// at the margin's sign, so a steep way to fail is found as easily as a gentle one.
/// </summary>
internal sealed class FailureModes
{
    private const int MostModes = 400;
    private const int MostEvaluations = 400_000;

    /// <summary>The search stops after so many descents in a row that find nothing new.</summary>
    private const int MostFruitless = 12;

    /// <summary>A way to fail matters if it has this share of the likeliest one's probability.</summary>
    private const double NoticeableShare = 1e-3;

    private readonly StandardSpace space;
    private readonly List<SurfacePoint> points;
    private readonly double marginAtOrigin;
    private readonly long lastEvaluation;

    public FailureModes(StandardSpace space, IEnumerable<SurfacePoint> known)
    {
        this.space = space;
        points = [.. known];
        marginAtOrigin = space.Margins(new double[space.Dimensions])[0];
        lastEvaluation = space.Evaluations + MostEvaluations;
    }

    /// <summary>Those that matter, nearest first.</summary>
    public IReadOnlyList<SurfacePoint> Points =>
        [.. points.OrderBy(point => Math.Abs(point.Beta)).Where(Matters)];

    public bool MediansFail => marginAtOrigin < 0;

    /// <summary>Whether the search reached its limit while it was still finding more.</summary>
    public bool MayBeIncomplete { get; private set; }

    /// <summary>
    /// Looks along each axis, and then in fixed random directions. The spread is so wide that one probe in 40
    /// lands beyond any flat surface that matters, whatever the number of inputs.
    /// </summary>
    public void Probe()
    {
        const double UsualBeta = 6;
        int size = space.Dimensions;
        double reach = 2.5 + (points.Count > 0 ? points.Min(point => Math.Abs(point.Beta)) : UsualBeta);
        double[] origin = new double[size];
        LookFrom(
            Enumerable
                .Range(0, 2 * size)
                .Select(index => Along(origin, index / 2, index % 2 == 0 ? reach : -reach))
        );

        // Narrower probes reach a surface that curves away, and wider ones a corner.
        double[] spreads = [reach / 2, reach / 4, reach];

        // The more ways are known, the more probes it takes to find the last one.
        var directions = new RandomStream(1);
        IEnumerable<double[]> Directions()
        {
            for (int index = 0; index < 1500 + 20 * points.Count; index++)
            {
                yield return Times(directions.Branch(index).Normals(size), spreads[index % spreads.Length]);
            }
        }

        LookFrom(Directions());
    }

    /// <summary>
    /// Searches from each point that is across the surface where no known way to fail says that it would be.
    /// </summary>
    public void LookFrom(IEnumerable<double[]> probes)
    {
        int fruitless = 0;
        foreach (double[] probe in probes.Select(ShortOfKnown).Where(IsAcross))
        {
            if (points.Count >= MostModes || space.Evaluations > lastEvaluation)
            {
                MayBeIncomplete |= fruitless == 0;
                return;
            }

            var (found, isExact) = NearestFrom(probe);
            bool isNew = IsNew(found.Scores);
            if (isNew)
            {
                points.Add(found);
            }

            fruitless = isNew && isExact && Matters(found) ? 0 : fruitless + 1;
            if (fruitless == MostFruitless)
            {
                return;
            }
        }
    }

    /// <summary>
    /// A point that is not exact is worth sampling around, but another search may end elsewhere on the same
    /// way to fail.
    /// </summary>
    private (SurfacePoint Point, bool IsExact) NearestFrom(double[] probe)
    {
        const int FewInputs = 5;
        double[] onSurface = LastAcross(share => Times(probe, share));

        // A search from a steep way to fail can slide off to a gentle one that is known.
        if (
            SurfaceDescent.From(space, onSurface) is { } nearest
            && nearest.Beta * marginAtOrigin >= 0
            && IsNew(nearest.Scores)
        )
        {
            return (nearest, IsExact: true);
        }

        if (
            !MediansFail
            && SurfaceDescent.Corner(space, onSurface) is { } corner
            && IsNew(corner)
            && Norm(corner) < Norm(onSurface)
        )
        {
            return (FacingOrigin(corner), IsExact: true);
        }

        double[] pruned = WithoutSlopes(probe);
        return (FacingOrigin(pruned), IsExact: pruned.Count(score => score != 0) <= FewInputs);
    }

    private bool IsNew(double[] point) =>
        points.TrueForAll(known => Distance(known.Scores, point) > DesignPointSearch.SamePoint);

    private SurfacePoint FacingOrigin(double[] point) => new(point, Times(point, MediansFail ? 1 : -1));

    private bool Matters(SurfacePoint point) =>
        point.Tail >= NoticeableShare * points.Max(known => known.Tail);

    /// <summary>
    /// Draws a probe back towards the origin until it is short of every known tangent plane.
    /// </summary>
    private double[] ShortOfKnown(double[] probe)
    {
        const double Clearance = 0.97;
        double ShareOfWay(SurfacePoint known) =>
            Dot(known.Scores, probe) / Math.Max(Dot(known.Scores, known.Scores), double.Epsilon);
        double farthest = points.Select(ShareOfWay).DefaultIfEmpty().Max();
        return farthest > Clearance ? Times(probe, Clearance / farthest) : probe;
    }

    /// <summary>
    /// Where the surface has steps, each score in turn is brought as near to 0 as still lies
    /// across it.
    /// </summary>
    private double[] WithoutSlopes(double[] point)
    {
        foreach (
            int axis in Enumerable.Range(0, point.Length).OrderBy(axis => Math.Abs(point[axis])).ToArray()
        )
        {
            double[] start = point;
            double[] With(double share) => Along(start, axis, (share - 1) * start[axis]);
            point = IsAcross(With(0)) ? With(0) : LastAcross(With);
        }

        return point;
    }

    /// <summary>Bisects a path whose point at 1 is across the surface, and whose point at 0 is not.</summary>
    private double[] LastAcross(Func<double, double[]> path)
    {
        const int Halvings = 10;
        double near = 0;
        double across = 1;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (near + across) / 2;
            if (IsAcross(path(middle)))
            {
                across = middle;
            }
            else
            {
                near = middle;
            }
        }

        return path(across);
    }

    private bool IsAcross(double[] point)
    {
        double margin = SurfaceDescent.MarginsOrNaN(space, [point])[0];
        return MediansFail ? margin >= 0 : margin < 0;
    }
}
