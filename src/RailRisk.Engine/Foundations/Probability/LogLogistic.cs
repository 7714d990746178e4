namespace RailRisk;

/// <summary>
/// The log-logistic distribution: like the lognormal, with heavier tails. Its upper tail is 1 / (1 + (x /
/// scale)^shape).
/// </summary>
public sealed record LogLogistic : Distribution
{
    /// <summary>
    /// A log-logistic distribution. The shape has no unit; the scale is the median, in the quantity's unit.
    /// </summary>
    public LogLogistic(double shape, double scale)
    {
        Shape = Require.Positive(shape);
        Scale = Require.Positive(scale);
    }

    /// <summary>
    /// The exponent; no unit. The mean is finite above 1, and the standard deviation above 2.
    /// </summary>
    public double Shape { get; }

    /// <summary>The median, in the quantity's unit.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override double Mean =>
        Shape > 1 ? Scale * (Math.PI / Shape) / Math.Sin(Math.PI / Shape) : double.PositiveInfinity;

    /// <inheritdoc/>
    public override double StandardDeviation => Shape > 2 ? Mean * Variation(Shape) : double.PositiveInfinity;

    /// <inheritdoc/>
    public override double Minimum => 0;

    /// <summary>The mean, or the median where there is no finite mean.</summary>
    public override double Nominal => Shape > 1 ? Mean : Scale;

    /// <summary>From the mean and standard deviation, in the quantity's unit.</summary>
    public static LogLogistic FromMeanAndSd(double mean, double sd)
    {
        double shape = ShapeSearch.ForVariation(Variation, mean, sd, leastShape: 2.0001);
        return new(shape, mean / new LogLogistic(shape, 1).Mean);
    }

    [MethodImpl(Lanes.Hot)]
    internal override void Quantiles(Span<double> values)
    {
        foreach (ref Doubles p in Lanes.Of(values))
        {
            p /= Doubles.One - p;
        }

        Lanes.Of(values).Log().Affine(1 / Shape, Math.Log(Scale)).Exp();
    }

    private protected override double LogDensityInside(double x) =>
        Math.Log(Shape / Scale)
        + Elementary.TimesLog(Shape - 1, x / Scale)
        - 2 * Elementary.Softplus(LogOdds(x));

    private protected override (double Lower, double Upper) TailsInside(double x) =>
        (Elementary.Logistic(LogOdds(x)), Elementary.Logistic(-LogOdds(x)));

    private protected override double QuantileInside(double lower, double upper) =>
        Scale * Math.Pow(lower / upper, 1 / Shape);

    private protected override string Describe() =>
        Describe("log-logistic", ("shape", Shape), ("scale", Scale));

    private static double Variation(double shape) =>
        Math.Sqrt(Math.Tan(Math.PI / shape) / (Math.PI / shape) - 1);

    private double LogOdds(double x) => Shape * Math.Log(x / Scale);
}
