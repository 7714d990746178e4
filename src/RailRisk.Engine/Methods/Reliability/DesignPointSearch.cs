using static RailRisk.Vectors;

namespace RailRisk;

/// <summary>
/// A point of the failure surface that is nearer the origin than its neighbours, with the margin's gradient
/// there.
/// </summary>
internal sealed record SurfacePoint(double[] Scores, double[] Gradient)
{
    /// <summary>Negative if the origin is on the failing side.</summary>
    public double Beta => -Dot(Scores, Gradient) / Norm(Gradient);

    /// <summary>The probability beyond its tangent plane, on the side away from the origin.</summary>
    public double Tail => StandardNormal.Cdf(-Math.Abs(Beta));

    /// <summary>Whether a point lies beyond that plane.</summary>
    public bool Explains(ReadOnlySpan<double> point) => Dot(Scores, point) >= Dot(Scores, Scores);
}

/// <summary>Looks for every design point of a margin, by searches from many starts.</summary>
internal sealed class DesignPointSearch(StandardSpace space)
{
    public const int UsualStarts = 24;

    private const int ProbesPerStart = 20;

    /// <summary>In standard deviations. Points nearer together than this are one.</summary>
    public const double SamePoint = 0.3;

    private readonly double marginAtOrigin = space.Margins(new double[space.Dimensions])[0];
    private List<SurfacePoint> found = [];

    /// <summary>The distinct points found, nearest first.</summary>
    public static List<SurfacePoint> Find(StandardSpace space, int starts)
    {
        var search = new DesignPointSearch(space);
        search.SearchFrom([new double[space.Dimensions], .. search.Sphere(radius: 3, starts - 1)]);

        // A way to fail whose margin is flat near the origin, such as a bar's below 400 °C, draws no search.
        search.SearchFrom([
            .. search.UnexplainedFailures(ProbesPerStart * (starts - 1)).Take(starts / 4 + 1),
        ]);
        return search.found;
    }

    private void SearchFrom(double[][] starts)
    {
        IEnumerable<SurfacePoint> reached = Cores
            .Map(starts.Length, null, index => SurfaceDescent.From(space, starts[index]))
            .OfType<SurfacePoint>();
        IEnumerable<SurfacePoint> facingOrigin = reached.Where(point => point.Beta * marginAtOrigin >= 0);
        List<SurfacePoint> distinct = [];
        foreach (SurfacePoint point in found.Concat(facingOrigin).OrderBy(point => Math.Abs(point.Beta)))
        {
            if (distinct.TrueForAll(known => Distance(known.Scores, point.Scores) > SamePoint))
            {
                distinct.Add(point);
            }
        }

        found = distinct;
    }

    /// <summary>
    /// Points of a sphere beyond the design point that lie across the surface, where no known point says they
    /// would. The deepest come first.
    /// </summary>
    private IEnumerable<double[]> UnexplainedFailures(int count)
    {
        double[][] probes = Sphere(radius: 2 + (found.Count > 0 ? Math.Abs(found[0].Beta) : 4), count);
        double[] margins = SurfaceDescent.MarginsOrNaN(space, probes);
        return Enumerable
            .Range(0, count)
            .Where(probe =>
                margins[probe] * marginAtOrigin < 0 && !found.Any(known => known.Explains(probes[probe]))
            )
            .OrderByDescending(probe => Math.Abs(margins[probe]))
            .Select(probe => probes[probe]);
    }

    /// <summary>
    /// Opposite pairs of fixed directions: the search needs no seed, and a symmetric surface shows all its
    /// sides.
    /// </summary>
    private double[][] Sphere(double radius, int count)
    {
        double[] Point(int index)
        {
            double[] direction = new RandomStream(0).Branch((index + 1) / 2).Normals(space.Dimensions);
            double signedRadius = index % 2 == 0 ? radius : -radius;
            return Times(direction, signedRadius / Norm(direction));
        }

        return [.. Enumerable.Range(1, count).Select(Point)];
    }
}
