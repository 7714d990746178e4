namespace RailRisk;

/// <summary>
/// Maximum likelihood for exact values, from each family's own equations. These take a few passes where a
/// general search takes dozens.
/// </summary>
internal static class ExactEstimates
{
    private const int MostRounds = 200;
    private const double Tolerance = 1e-10;

    public static Placement Normal(Points points)
    {
        var (mean, sd) = points.MeanAndSd();
        return new(mean, sd);
    }

    /// <summary>The shape k solves ln k - digamma(k) = ln(mean) - mean(ln x).</summary>
    public static Placement Gamma(Points points)
    {
        double mean = points.MeanAndSd().Mean;
        double logGap = points.Average(value => Stirling.Deviance(1, value / mean));

        // The left side lies between 1 / 2k and 1 / k.
        double shape = Roots.Boundary(
            trial => LogLessDigamma(trial) > logGap,
            0.5 / logGap,
            1 / logGap,
            halvings: 44
        );
        return new(Centre: Math.Log(mean), Spread: 1 / Math.Sqrt(shape));
    }

    /// <summary>Minus the logarithm of a Weibull variable is a Gumbel variable.</summary>
    public static Placement Weibull(Points points)
    {
        Placement mirrored = Gumbel(points.Map(value => -Math.Log(value)));
        return mirrored with { Centre = -mirrored.Centre };
    }

    /// <summary>Newton's method on: scale = mean(x) - the mean of x weighted by exp(-x / scale).</summary>
    [MethodImpl(Lanes.Hot)]
    public static Placement Gumbel(Points points)
    {
        var (mean, sd) = points.MeanAndSd();
        double least = points.Values.Min();

        // It starts from the method of moments, and bisects where a step would leave the bracket.
        double scale = 0.78 * sd;
        double low = 0;
        double high = mean - least;
        for (int round = 0; round < MostRounds; round++)
        {
            double total = 0;
            double firstMoment = 0;
            double secondMoment = 0;
            for (int i = 0; i < points.Count; i++)
            {
                double reduced = (points.Values[i] - least) / scale;
                double weight = points.Weights[i] * Math.Exp(-reduced);
                total += weight;
                firstMoment += weight * reduced;
                secondMoment += weight * reduced * reduced;
            }

            double weightedMean = firstMoment / total;
            double excess = scale * (1 + weightedMean) - (mean - least);
            double slope = 1 + secondMoment / total - Elementary.Square(weightedMean);
            double step = excess / slope;
            if (Math.Abs(step) < Tolerance * scale)
            {
                return new(Centre: least - scale * Math.Log(total / points.Total), Spread: scale);
            }

            (low, high) = excess > 0 ? (low, scale) : (scale, high);
            double next = scale - step;
            scale = next > low && next < high ? next : (low + high) / 2;
        }

        throw Estimation.NotConverged();
    }

    /// <summary>Newton's method on z = slope x - offset, in which the log-likelihood is concave.</summary>
    [MethodImpl(Lanes.Hot)]
    public static Placement Logistic(Points points)
    {
        var (mean, sd) = points.MeanAndSd();
        double slope = Math.PI / Math.Sqrt(3);
        double offset = 0;
        for (int round = 0; round < MostRounds; round++)
        {
            // The gradient of the log-likelihood, and minus its Hessian.
            double bySlope = points.Total / slope;
            double byOffset = 0;
            double slopeCurvature = points.Total / (slope * slope);
            double cross = 0;
            double offsetCurvature = 0;
            for (int i = 0; i < points.Count; i++)
            {
                double x = (points.Values[i] - mean) / sd;
                double share = 1 / (1 + Math.Exp(offset - slope * x));
                double pull = points.Weights[i] * (2 * share - 1);
                double curvature = 2 * points.Weights[i] * share * (1 - share);
                bySlope -= pull * x;
                byOffset += pull;
                slopeCurvature += curvature * x * x;
                cross -= curvature * x;
                offsetCurvature += curvature;
            }

            var (slopeStep, offsetStep) = new Symmetric2(
                slopeCurvature,
                cross,
                offsetCurvature
            ).Inverse.Times(bySlope, byOffset);

            // A step never more than halves the slope, so that stays positive.
            double size = Math.Max(2 * Math.Abs(slopeStep) / slope, Math.Abs(offsetStep));
            slope += slopeStep / Math.Max(size, 1);
            offset += offsetStep / Math.Max(size, 1);
            if (size < 100 * Tolerance)
            {
                return new(Centre: mean + sd * offset / slope, Spread: sd / slope);
            }
        }

        throw Estimation.NotConverged();
    }

    /// <summary>ln k - digamma(k); from its series where the two would cancel.</summary>
    private static double LogLessDigamma(double shape) =>
        shape > 1e4
            ? (1 + 1 / (6 * shape)) / (2 * shape)
            : Math.Log(shape) - MathNet.Numerics.SpecialFunctions.DiGamma(shape);
}
