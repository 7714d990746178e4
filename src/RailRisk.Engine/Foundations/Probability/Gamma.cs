namespace RailRisk;

/// <summary>The gamma distribution, by shape and scale. A rate is 1 / scale.</summary>
public sealed record Gamma : Distribution
{
    /// <summary>
    /// The series take about the root of the shape in terms; beyond this the distribution is normal for every
    /// purpose.
    /// </summary>
    internal const double GreatestShape = 1e12;

    /// <summary>A gamma distribution. The shape has no unit; the scale is in the quantity's unit.</summary>
    public Gamma(double shape, double scale)
    {
        Shape = RequireShape(shape);
        Scale = Require.Positive(scale);
    }

    /// <summary>The shape; no unit. At 1 the distribution is exponential.</summary>
    public double Shape { get; }

    /// <summary>The scale, in the quantity's unit.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override double Mean => Shape * Scale;

    /// <inheritdoc/>
    public override double StandardDeviation => Math.Sqrt(Shape) * Scale;

    /// <inheritdoc/>
    public override double Minimum => 0;

    /// <summary>From the mean and standard deviation, in the quantity's unit.</summary>
    public static Gamma FromMeanAndSd(double mean, double sd) =>
        new(Elementary.Square(Require.Positive(mean) / Require.Spread(sd)), sd * sd / mean);

    /// <summary>From the shape and the rate, which is per unit of the quantity.</summary>
    public static Gamma FromShapeAndRate(double shape, double rate) => new(shape, 1 / Require.Positive(rate));

    internal static Gamma ChiSquare(double degreesOfFreedom) => new(degreesOfFreedom / 2, 2);

    internal static double RequireShape(
        double shape,
        [CallerArgumentExpression(nameof(shape))] string name = ""
    ) =>
        Require.Positive(shape, name) <= GreatestShape
            ? shape
            : throw new InvalidInputException(
                $"{name} is {Wording.Exact(shape)}, above the limit of 1e12. "
                    + "Use a normal distribution or a plain number."
            );

    internal override void Quantiles(Span<double> values) => QuantileTable.Apply(this, values);

    private protected override double LogDensityInside(double x) =>
        x == 0
            ? Elementary.TimesLog(Shape - 1, 0) - Math.Log(Scale)
            : IncompleteGamma.LogKernel(Shape, x / Scale) - Math.Log(x);

    private protected override (double Lower, double Upper) TailsInside(double x) =>
        IncompleteGamma.Tails(Shape, x / Scale);

    private protected override double QuantileInside(double lower, double upper) =>
        Scale * IncompleteGamma.Inverse(Shape, lower, upper);

    private protected override string Describe() => Describe("gamma", ("shape", Shape), ("scale", Scale));
}
