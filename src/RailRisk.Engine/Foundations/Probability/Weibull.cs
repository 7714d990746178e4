using MathNet.Numerics;

namespace RailRisk;

/// <summary>The Weibull distribution, with upper tail exp(-(x / scale)^shape).</summary>
public sealed record Weibull : Distribution
{
    /// <summary>A Weibull distribution. The shape has no unit; the scale is in the quantity's unit.</summary>
    public Weibull(double shape, double scale)
    {
        Shape = Require.Positive(shape);
        Scale = Require.Positive(scale);
    }

    /// <summary>The exponent; no unit. At 1 the distribution is exponential.</summary>
    public double Shape { get; }

    /// <summary>The value exceeded with probability 1/e, in the quantity's unit.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override double Mean => Scale * Math.Exp(SpecialFunctions.GammaLn(1 + 1 / Shape));

    /// <inheritdoc/>
    public override double StandardDeviation => Mean * Variation(Shape);

    /// <inheritdoc/>
    public override double Minimum => 0;

    /// <summary>From the mean and standard deviation, in the quantity's unit.</summary>
    public static Weibull FromMeanAndSd(double mean, double sd)
    {
        double shape = ShapeSearch.ForVariation(Variation, mean, sd, leastShape: 0.05);
        return new(shape, mean / new Weibull(shape, 1).Mean);
    }

    internal override void Quantiles(Span<double> values) =>
        Lanes.Of(values).Affine(-1, 1).Log().Affine(-1, 0).Log().Affine(1 / Shape, Math.Log(Scale)).Exp();

    private protected override double LogDensityInside(double x) =>
        Math.Log(Shape / Scale) + Elementary.TimesLog(Shape - 1, x / Scale) - Math.Pow(x / Scale, Shape);

    private protected override (double Lower, double Upper) TailsInside(double x) =>
        TailsOfHazard(Math.Pow(x / Scale, Shape));

    private protected override double QuantileInside(double lower, double upper) =>
        Scale * Math.Pow(CumulativeHazard(lower, upper), 1 / Shape);

    private protected override string Describe() => Describe("Weibull", ("shape", Shape), ("scale", Scale));

    private static double Variation(double shape) =>
        Math.Sqrt(
            Elementary.Expm1(
                SpecialFunctions.GammaLn(1 + 2 / shape) - 2 * SpecialFunctions.GammaLn(1 + 1 / shape)
            )
        );
}
