namespace RailRisk;

/// <summary>Maximum likelihood for exact values, from each family's own equations. These take a few passes where a general search takes dozens.</summary>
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
        double mean = points.MeanAndSd().Mean,
            gap = points.Average(value => Stirling.Deviance(1, value / mean));
        static double Gap(double shape) =>
            shape > 1e4
                ? (1 + 1 / (6 * shape)) / (2 * shape)
                : Math.Log(shape) - MathNet.Numerics.SpecialFunctions.DiGamma(shape);

        // The left side lies between 1 / 2k and 1 / k.
        return new(
            Math.Log(mean),
            1 / Math.Sqrt(Roots.Boundary(shape => Gap(shape) > gap, 0.5 / gap, 1 / gap, 44))
        );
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
        double least = points.Values.Min(),
            scale = 0.78 * sd,
            low = 0,
            high = mean - least;
        for (int round = 0; round < MostRounds; round++)
        {
            double total = 0,
                first = 0,
                second = 0;
            for (int i = 0; i < points.Count; i++)
            {
                double reduced = (points.Values[i] - least) / scale,
                    weight = points.Weights[i] * Math.Exp(-reduced);
                (total, first, second) = (
                    total + weight,
                    first + weight * reduced,
                    second + weight * reduced * reduced
                );
            }

            double excess = scale * (1 + first / total) - (mean - least),
                step = excess / (1 + second / total - Elementary.Square(first / total));
            if (Math.Abs(step) < Tolerance * scale)
            {
                return new(least - scale * Math.Log(total / points.Total), scale);
            }

            (low, high) = excess > 0 ? (low, scale) : (scale, high);
            scale = scale - step > low && scale - step < high ? scale - step : (low + high) / 2;
        }

        throw Estimation.NotConverged();
    }

    /// <summary>Newton's method on z = slope x - offset, in which the log-likelihood is concave.</summary>
    [MethodImpl(Lanes.Hot)]
    public static Placement Logistic(Points points)
    {
        var (mean, sd) = points.MeanAndSd();
        double slope = Math.PI / Math.Sqrt(3),
            offset = 0;
        for (int round = 0; round < MostRounds; round++)
        {
            double bySlope = points.Total / slope,
                byOffset = 0,
                slopeCurve = points.Total / (slope * slope),
                cross = 0,
                offsetCurve = 0;
            for (int i = 0; i < points.Count; i++)
            {
                double x = (points.Values[i] - mean) / sd,
                    share = 1 / (1 + Math.Exp(offset - slope * x));
                double pull = points.Weights[i] * (2 * share - 1),
                    curve = 2 * points.Weights[i] * share * (1 - share);
                (bySlope, byOffset) = (bySlope - pull * x, byOffset + pull);
                (slopeCurve, cross, offsetCurve) = (
                    slopeCurve + curve * x * x,
                    cross - curve * x,
                    offsetCurve + curve
                );
            }

            var (slopeStep, offsetStep) = new Symmetric2(slopeCurve, cross, offsetCurve).Inverse.Times(
                bySlope,
                byOffset
            );
            double size = Math.Max(2 * Math.Abs(slopeStep) / slope, Math.Abs(offsetStep));
            (slope, offset) = (
                slope + slopeStep / Math.Max(size, 1),
                offset + offsetStep / Math.Max(size, 1)
            );
            if (size < 100 * Tolerance)
            {
                return new(mean + sd * offset / slope, sd / slope);
            }
        }

        throw Estimation.NotConverged();
    }
}
