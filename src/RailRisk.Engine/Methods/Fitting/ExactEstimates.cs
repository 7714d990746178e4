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
        double mean = points.MeanAndSd().Mean;
        double gap = points.Average(value => Stirling.Deviance(1, value / mean));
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
        double least = points.Values.Min();
        double scale = 0.78 * sd;
        double low = 0;
        double high = mean - least;
        for (int round = 0; round < MostRounds; round++)
        {
            double total = 0;
            double first = 0;
            double second = 0;
            for (int i = 0; i < points.Count; i++)
            {
                double reduced = (points.Values[i] - least) / scale;
                double weight = points.Weights[i] * Math.Exp(-reduced);
                total = total + weight;
                first = first + weight * reduced;
                second = second + weight * reduced * reduced;
            }

            double excess = scale * (1 + first / total) - (mean - least);
            double step = excess / (1 + second / total - Elementary.Square(first / total));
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
        double slope = Math.PI / Math.Sqrt(3);
        double offset = 0;
        for (int round = 0; round < MostRounds; round++)
        {
            double bySlope = points.Total / slope;
            double byOffset = 0;
            double slopeCurve = points.Total / (slope * slope);
            double cross = 0;
            double offsetCurve = 0;
            for (int i = 0; i < points.Count; i++)
            {
                double x = (points.Values[i] - mean) / sd;
                double share = 1 / (1 + Math.Exp(offset - slope * x));
                double pull = points.Weights[i] * (2 * share - 1);
                double curve = 2 * points.Weights[i] * share * (1 - share);
                bySlope = bySlope - pull * x;
                byOffset = byOffset + pull;
                slopeCurve = slopeCurve + curve * x * x;
                cross = cross - curve * x;
                offsetCurve = offsetCurve + curve;
            }

            var (slopeStep, offsetStep) = new Symmetric2(slopeCurve, cross, offsetCurve).Inverse.Times(
                bySlope,
                byOffset
            );
            double size = Math.Max(2 * Math.Abs(slopeStep) / slope, Math.Abs(offsetStep));
            slope = slope + slopeStep / Math.Max(size, 1);
            offset = offset + offsetStep / Math.Max(size, 1);
            if (size < 100 * Tolerance)
            {
                return new(mean + sd * offset / slope, sd / slope);
            }
        }

        throw Estimation.NotConverged();
    }
}
