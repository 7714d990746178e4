using static RailRisk.Vectors;

namespace RailRisk;

/// <summary>
/// One search for a design point: the Hasofer-Lind and Rackwitz-Fiessler iteration, with Zhang and Der
/// Kiureghian's line search.
/// </summary>
internal static class SurfaceDescent
{
    private const int MostRounds = 150;
    private const int MostHalvings = 20;

    // In standard deviations. Beyond the farthest, a normal tail underflows.
    private const double FineDifference = 1e-5;
    private const double WideDifference = 0.1;
    private const double LongestStep = 4;
    private const double FarthestScore = 37;

    /// <summary>Null if the search does not converge.</summary>
    public static SurfacePoint? From(StandardSpace space, double[] point)
    {
        for (int round = 0; Linearise(space, point, FineDifference) is { } plane; round++)
        {
            if (plane.IsDesignPoint)
            {
                return new(point, plane.Gradient);
            }

            double[]? next = StepTowardsNearest(space, plane);
            if (next is null || round == MostRounds)
            {
                bool isNearSurface = Math.Abs(plane.Margin) < WideDifference * plane.Slope;
                return isNearSurface ? AlongEdge(space, point) : null;
            }

            point = next;
        }

        return null;
    }

    /// <summary>
    /// The nearest corner, where several parts must all fail. It is Kelley's cutting-plane method: each round
    /// keeps one more tangent plane, and goes to the nearest point that is beyond them all. Null if that does
    /// not settle.
    /// </summary>
    public static double[]? Corner(StandardSpace space, double[] point)
    {
        const int MostPlanes = 40;
        const double Close = 0.01; // standard deviations
        double farthest = Norm(point) + Close;
        List<Plane> planes = [];
        while (
            planes.Count < MostPlanes
            && Norm(point) < farthest
            && Linearise(space, point, FineDifference) is { } plane
        )
        {
            if (planes.Count > 0 && Math.Abs(plane.Margin) < Close * plane.Slope)
            {
                return point;
            }

            if (planes.Count > 0 && plane.Margin < 0)
            {
                // The failure region reaches past its own tangent planes, so it has no corner.
                return null;
            }

            planes.Add(plane);
            point = NearestBeyond(planes);
        }

        return null;
    }

    /// <summary>
    /// By Hildreth's method: each plane in turn pushes the point just as far as it must, and never pulls.
    /// </summary>
    private static double[] NearestBeyond(List<Plane> planes)
    {
        const int Sweeps = 100;
        double[] point = new double[planes[0].Point.Length];
        double[] pushes = new double[planes.Count];
        for (int turn = 0; turn < Sweeps * planes.Count; turn++)
        {
            int index = turn % planes.Count;
            Plane plane = planes[index];
            double margin = plane.Margin + Dot(plane.Gradient, point) - Dot(plane.Gradient, plane.Point);
            double change = Math.Max(margin / (plane.Slope * plane.Slope), -pushes[index]);
            pushes[index] += change;
            point = Plus(point, -change, plane.Gradient);
        }

        return point;
    }

    /// <summary>A search may stray to where the function is not defined. That only ends the step.</summary>
    public static double[] MarginsOrNaN(StandardSpace space, double[][] points)
    {
        try
        {
            return space.Margins(points);
        }
        catch (InvalidInputException)
        {
            return [.. points.Select(_ => double.NaN)];
        }
    }

    /// <summary>
    /// The step is halved until it lowers the merit |u|^2 / 2 + penalty |margin| by Armijo's rule. Null if
    /// none does.
    /// </summary>
    private static double[]? StepTowardsNearest(StandardSpace space, Plane plane)
    {
        double[] point = plane.Point;
        double reach = Math.Max(Norm(point), Math.Min(Norm(plane.Nearest), FarthestScore));
        double penalty = 2 * reach / plane.Slope;
        double Merit(double[] at, double margin) => Dot(at, at) / 2 + penalty * Math.Abs(margin);

        double[] direction = Minus(plane.Nearest, point);
        double merit = Merit(point, plane.Margin);
        double meritSlope = Dot(point, direction) - penalty * Math.Abs(plane.Margin);
        double share = Math.Min(1, LongestStep / Norm(direction));
        for (int halving = 0; halving <= MostHalvings && share > 0; halving++, share /= 2)
        {
            double[] trial = Plus(point, share, direction);
            if (
                Norm(trial) < FarthestScore
                && Merit(trial, MarginsOrNaN(space, [trial])[0]) <= merit + 0.1 * share * meritSlope
            )
            {
                return trial;
            }
        }

        return null;
    }

    /// <summary>
    /// A table of straight lines gives the surface edges, where a search stalls. Wide differences round an
    /// edge off, and short steps follow it.
    /// </summary>
    private static SurfacePoint? AlongEdge(StandardSpace space, double[] point)
    {
        for (
            int round = 0;
            round < 2 * MostRounds && Linearise(space, point, WideDifference) is { } plane;
            round++
        )
        {
            if (plane.IsDesignPoint)
            {
                return new(point, plane.Gradient);
            }

            point = Plus(point, 0.1, Minus(plane.Nearest, point));
        }

        return null;
    }

    /// <summary>By central differences. Null where the margin is flat, or not defined.</summary>
    private static Plane? Linearise(StandardSpace space, double[] point, double step)
    {
        IEnumerable<int> axes = Enumerable.Range(0, point.Length);
        IEnumerable<double[]> neighbours = axes.SelectMany(axis =>
            new[] { Along(point, axis, step), Along(point, axis, -step) }
        );
        double[] margins = MarginsOrNaN(space, [point, .. neighbours]);
        double[] gradient =
        [
            .. axes.Select(axis => (margins[1 + 2 * axis] - margins[2 + 2 * axis]) / (2 * step)),
        ];
        var plane = new Plane(point, margins[0], gradient);
        return plane.Slope > 0 && double.IsFinite(plane.Slope) ? plane : null;
    }

    /// <summary>The margin near a point, taken as linear.</summary>
    private sealed record Plane(double[] Point, double Margin, double[] Gradient)
    {
        public double Slope { get; } = Norm(Gradient);

        /// <summary>Its zero that is nearest the origin.</summary>
        public double[] Nearest => Times(Gradient, (Dot(Gradient, Point) - Margin) / (Slope * Slope));

        public bool IsDesignPoint =>
            IsOnSurface && Distance(Nearest, Point) < 1e-4 * Math.Max(1, Norm(Point));

        private bool IsOnSurface => Math.Abs(Margin) < 1e-6 * Slope;
    }
}
