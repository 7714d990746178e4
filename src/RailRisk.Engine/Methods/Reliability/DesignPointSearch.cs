using static RailRisk.Vectors;

namespace RailRisk;

/// <summary>A point of the failure surface that is nearer the origin than its neighbours, with the margin's gradient there.</summary>
internal sealed record SurfacePoint(double[] Scores, double[] Gradient)
{
    /// <summary>Negative if the origin is on the failing side.</summary>
    public double Beta => -Dot(Scores, Gradient) / Norm(Gradient);
}

/// <summary>The Hasofer-Lind and Rackwitz-Fiessler iteration, with Zhang and Der Kiureghian's line search.</summary>
internal static class DesignPointSearch
{
    public const int UsualStarts = 24;

    private const int MostRounds = 150;
    private const int ProbesPerStart = 20;
    private const double Step = 1e-5;
    private const double WideStep = 0.1;
    private const double FarthestScore = 37;

    /// <summary>The distinct points found, nearest first.</summary>
    public static List<SurfacePoint> Find(StandardSpace space, int starts)
    {
        double[] origin = new double[space.Dimensions];
        double atOrigin = space.Margins(origin)[0];

        List<SurfacePoint> distinct = [];
        void Search(double[][] from)
        {
            SurfacePoint[] all =
            [
                .. distinct,
                .. Cores
                    .Map(from.Length, null, index => From(space, from[index]))
                    .OfType<SurfacePoint>()
                    .Where(point => point.Beta * atOrigin >= 0),
            ];
            distinct.Clear();
            foreach (SurfacePoint found in all.OrderBy(point => Math.Abs(point.Beta)))
            {
                distinct.AddRange(
                    distinct.TrueForAll(known => Norm(Plus(known.Scores, -1, found.Scores)) > 0.3)
                        ? [found]
                        : []
                );
            }
        }

        Search([origin, .. Sphere(space, 3, starts - 1)]);

        // A way to fail whose margin is flat near the origin, such as a bar's below 400 °C, draws no search. So look for failures that no known point explains.
        double[][] probes = Sphere(
            space,
            2 + (distinct.Count > 0 ? Math.Abs(distinct[0].Beta) : 4),
            ProbesPerStart * (starts - 1)
        );
        Search([
            .. probes
                .Zip(Margins(space, probes))
                .Where(probe =>
                    probe.Second * atOrigin < 0
                    && distinct.TrueForAll(known =>
                        Dot(known.Scores, probe.First) < Dot(known.Scores, known.Scores)
                    )
                )
                .OrderByDescending(probe => Math.Abs(probe.Second))
                .Take(starts / 4 + 1)
                .Select(probe => probe.First),
        ]);
        return distinct;
    }

    /// <summary>Opposite pairs of fixed directions: the search needs no seed, and a symmetric surface shows all its sides.</summary>
    private static double[][] Sphere(StandardSpace space, double radius, int count) =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(index =>
                {
                    double[] direction = new RandomStream(0)
                        .Branch((index + 1) / 2)
                        .Normals(space.Dimensions);
                    return Times(direction, (index % 2 == 0 ? radius : -radius) / Norm(direction));
                }),
        ];

    /// <summary>Null if the search does not converge.</summary>
    private static SurfacePoint? From(StandardSpace space, double[] point)
    {
        for (int round = 0; Linearise(space, point, Step) is { } plane; round++)
        {
            if (plane.IsDesignPoint)
            {
                return new(point, plane.Gradient);
            }

            // The merit weighs distance against missing the surface; a step must lower it.
            double penalty =
                2 * Math.Max(Norm(point), Math.Min(Norm(plane.Nearest), FarthestScore)) / plane.Slope;
            double merit = Dot(point, point) / 2 + penalty * Math.Abs(plane.Margin);
            double[] direction = Plus(plane.Nearest, -1, point);
            double descent = Dot(point, direction) - penalty * Math.Abs(plane.Margin);
            double longest = Math.Min(1, 4 / Norm(direction));
            bool Improves(double share) =>
                Plus(point, share, direction) is var trial
                && Norm(trial) < FarthestScore
                && Dot(trial, trial) / 2 + penalty * Math.Abs(Margins(space, [trial])[0])
                    <= merit + 0.1 * share * descent;
            double taken = Enumerable
                .Range(0, 21)
                .Select(halvings => Math.ScaleB(longest, -halvings))
                .FirstOrDefault(Improves);
            if (taken == 0 || round == MostRounds)
            {
                return Math.Abs(plane.Margin) < WideStep * plane.Slope ? AlongEdge(space, point) : null;
            }

            point = Plus(point, taken, direction);
        }

        return null;
    }

    /// <summary>A table of straight lines gives the surface edges, where a search stalls. Wide differences round an edge off, and short steps follow it.</summary>
    private static SurfacePoint? AlongEdge(StandardSpace space, double[] point)
    {
        for (int round = 0; round < 2 * MostRounds && Linearise(space, point, WideStep) is { } plane; round++)
        {
            if (plane.IsDesignPoint)
            {
                return new(point, plane.Gradient);
            }

            point = Plus(point, 0.1, Plus(plane.Nearest, -1, point));
        }

        return null;
    }

    /// <summary>By central differences. Null where the margin is flat, or not defined.</summary>
    private static Plane? Linearise(StandardSpace space, double[] point, double step)
    {
        double[] values = Margins(
            space,
            [
                point,
                .. Enumerable
                    .Range(0, point.Length)
                    .SelectMany(axis => new[] { Along(point, axis, step), Along(point, axis, -step) }),
            ]
        );
        var plane = new Plane(
            point,
            values[0],
            [.. point.Select((_, axis) => (values[1 + 2 * axis] - values[2 + 2 * axis]) / (2 * step))]
        );
        return plane.Slope > 0 && double.IsFinite(plane.Slope) ? plane : null;
    }

    /// <summary>A search may stray to where the function is not defined. That only ends the step.</summary>
    private static double[] Margins(StandardSpace space, double[][] points)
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

    /// <summary>The margin near a point, taken as linear.</summary>
    private sealed record Plane(double[] Point, double Margin, double[] Gradient)
    {
        public double Slope { get; } = Norm(Gradient);

        /// <summary>Its zero that is nearest the origin.</summary>
        public double[] Nearest => Times(Gradient, (Dot(Gradient, Point) - Margin) / (Slope * Slope));

        public bool IsDesignPoint =>
            Math.Abs(Margin) < 1e-6 * Slope
            && Norm(Plus(Nearest, -1, Point)) < 1e-4 * Math.Max(1, Norm(Point));
    }
}
