namespace RailRisk;

/// <summary>The normal distribution. It reaches below zero: truncate it for a speed or a length.</summary>
public sealed record Normal : Distribution
{
    /// <summary>
    /// A normal distribution with the given mean and standard deviation, in the quantity's unit.
    /// </summary>
    public Normal(double mean, double sd)
    {
        Mean = Require.Finite(mean);
        StandardDeviation = Require.Spread(sd);
    }

    /// <inheritdoc/>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override double StandardDeviation { get; }

    internal override double FromNormalScore(double score) => Mean + StandardDeviation * score;

    internal override void Quantiles(Span<double> values)
    {
        NormalScores.FromProbabilities(values);
        Lanes.Of(values).Affine(StandardDeviation, Mean);
    }

    private protected override double LogDensityInside(double x) =>
        StandardNormal.LogDensity(Score(x)) - Math.Log(StandardDeviation);

    private protected override (double Lower, double Upper) TailsInside(double x) =>
        StandardNormal.Tails(Score(x));

    private protected override double QuantileInside(double lower, double upper) =>
        FromNormalScore(StandardNormal.Quantile(lower, upper));

    private protected override string Describe() =>
        Describe("normal", ("mean", Mean), ("sd", StandardDeviation));

    private double Score(double x) => (x - Mean) / StandardDeviation;
}
