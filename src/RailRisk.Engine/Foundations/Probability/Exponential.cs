namespace RailRisk;

/// <summary>The exponential distribution: the wait for an event that comes at a constant rate.</summary>
public sealed record Exponential : Distribution
{
    /// <summary>An exponential distribution with the given mean, in the quantity's unit.</summary>
    public Exponential(double mean) => Mean = Require.Positive(mean);

    /// <inheritdoc/>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override double StandardDeviation => Mean;

    /// <inheritdoc/>
    public override double Minimum => 0;

    /// <summary>From the rate, which is per unit of the quantity.</summary>
    public static Exponential FromRate(double rate) => new(1 / Require.Positive(rate));

    internal override void Quantiles(Span<double> values) =>
        Lanes.Of(values).Affine(-1, 1).Log().Affine(-Mean, 0);

    private protected override double LogDensityInside(double x) => -x / Mean - Math.Log(Mean);

    private protected override (double Lower, double Upper) TailsInside(double x) => TailsOfHazard(x / Mean);

    private protected override double QuantileInside(double lower, double upper) =>
        Mean * CumulativeHazard(lower, upper);

    private protected override string Describe() => Describe("exponential", ("mean", Mean));
}
