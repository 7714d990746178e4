namespace RailRisk;

/// <summary>The lognormal distribution: positive, with a long upper tail. Its logarithm is normal.</summary>
public sealed record Lognormal : Distribution
{
    private Lognormal(double mu, double sigma)
    {
        Mu = Require.Finite(mu);
        Sigma = Require.Positive(sigma);
    }

    /// <summary>The mean of the natural logarithm.</summary>
    public double Mu { get; }

    /// <summary>The standard deviation of the natural logarithm; no unit.</summary>
    public double Sigma { get; }

    /// <inheritdoc/>
    public override double Mean => Math.Exp(Mu + 0.5 * Sigma * Sigma);

    /// <inheritdoc/>
    public override double StandardDeviation => Mean * Math.Sqrt(Elementary.Expm1(Sigma * Sigma));

    /// <inheritdoc/>
    public override double Minimum => 0;

    /// <summary>From the mean and standard deviation of the quantity itself, in its unit.</summary>
    public static Lognormal FromMeanAndSd(double mean, double sd)
    {
        double variance = Elementary.Log1p(Elementary.Square(Require.Spread(sd) / Require.Positive(mean)));
        return new(Math.Log(mean) - 0.5 * variance, Math.Sqrt(variance));
    }

    /// <summary>
    /// From the median, in the quantity's unit, and the geometric standard deviation, a factor above 1.
    /// </summary>
    public static Lognormal FromMedianAndGeometricSd(double median, double geometricSd) =>
        geometricSd > 1
            ? new(Math.Log(Require.Positive(median)), Math.Log(geometricSd))
            : throw new InvalidInputException(
                $"The geometric sd is {Wording.Exact(geometricSd)}. It is a factor: give a number above 1."
            );

    /// <summary>From the mean and standard deviation of the natural logarithm.</summary>
    public static Lognormal FromMuAndSigma(double mu, double sigma) =>
        mu > 700
            ? throw new InvalidInputException(
                $"mu is {Wording.Exact(mu)}, but it is the mean of the logarithm. "
                    + "For the mean of the quantity itself, give mean and sd."
            )
            : new(mu, sigma);

    internal override double FromNormalScore(double score) => Math.Exp(Mu + Sigma * score);

    internal override void Quantiles(Span<double> values)
    {
        NormalScores.FromProbabilities(values);
        Lanes.Of(values).Affine(Sigma, Mu).Exp();
    }

    private protected override double LogDensityInside(double x) =>
        x == 0
            ? double.NegativeInfinity
            : StandardNormal.LogDensity(Score(x)) - Math.Log(x) - Math.Log(Sigma);

    private protected override (double Lower, double Upper) TailsInside(double x) =>
        StandardNormal.Tails(Score(x));

    private protected override double QuantileInside(double lower, double upper) =>
        FromNormalScore(StandardNormal.Quantile(lower, upper));

    private protected override string Describe() =>
        Describe("lognormal", ("mean", Mean), ("sd", StandardDeviation));

    private double Score(double x) => (Math.Log(x) - Mu) / Sigma;
}
