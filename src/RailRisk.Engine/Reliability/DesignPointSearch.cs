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
    private const double Step = 1e-5, FarthestScore = 37;

    /// <summary>The distinct points found, nearest first.</summary>
    public static List<SurfacePoint> Find(StandardSpace space, int starts)
    {
        double[] origin = new double[space.Dimensions];
        double atOrigin = space.Margins(origin)[0];

        // Opposite pairs of fixed directions: the search needs no seed, and a symmetric surface shows all its sides.
        double[] Start(int index) => index == 0 ? origin : new RandomStream(0).Branch((index + 1) / 2).Normals(space.Dimensions) is var direction ? Times(direction, (index % 2 == 0 ? 3 : -3) / Norm(direction)) : [];
        List<SurfacePoint> distinct = [];
        foreach (SurfacePoint found in Cores.Map(starts, null, index => From(space, Start(index))).OfType<SurfacePoint>().Where(point => point.Beta * atOrigin >= 0).OrderBy(point => Math.Abs(point.Beta)))
        {
            distinct.AddRange(distinct.TrueForAll(known => Norm(Plus(known.Scores, -1, found.Scores)) > 0.3) ? [found] : []);
        }

        return distinct;
    }

    /// <summary>Null if the search does not converge.</summary>
    private static SurfacePoint? From(StandardSpace space, double[] point)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            double[] values = Margins(space, [point, .. Enumerable.Range(0, point.Length).SelectMany(axis => new[] { Along(point, axis, Step), Along(point, axis, -Step) })]);
            double[] gradient = [.. point.Select((_, axis) => (values[1 + 2 * axis] - values[2 + 2 * axis]) / (2 * Step))];
            double margin = values[0], slope = Norm(gradient);
            if (!(slope > 0) || !double.IsFinite(slope))
            {
                return null;
            }

            double[] target = Times(gradient, (Dot(gradient, point) - margin) / (slope * slope)), direction = Plus(target, -1, point);
            if (Math.Abs(margin) < 1e-6 * slope && Norm(direction) < 1e-4 * Math.Max(1, Norm(point)))
            {
                return new(point, gradient);
            }

            // The merit weighs distance against missing the surface; a step must lower it.
            double penalty = 2 * Math.Max(Norm(point), Math.Min(Norm(target), FarthestScore)) / slope, merit = Dot(point, point) / 2 + penalty * Math.Abs(margin);
            double descent = Dot(point, direction) - penalty * Math.Abs(margin), share = Math.Min(1, 4 / Norm(direction));
            bool Improves(double[] trial) => Norm(trial) < FarthestScore && Dot(trial, trial) / 2 + penalty * Math.Abs(Margins(space, [trial])[0]) <= merit + 0.1 * share * descent;
            for (int halving = 0; !Improves(Plus(point, share, direction)); halving++, share /= 2)
            {
                if (halving == 20)
                {
                    return null;
                }
            }

            point = Plus(point, share, direction);
        }

        return null;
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
}
