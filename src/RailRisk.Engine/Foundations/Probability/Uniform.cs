namespace RailRisk;

/// <summary>Every value between two limits is equally likely.</summary>
public sealed record Uniform : Distribution
{
    /// <summary>A uniform distribution between two limits, in the quantity's unit.</summary>
    public Uniform(double min, double max)
    {
        Require.Ordered(Require.Finite(min), Require.Finite(max));
        Minimum = min;
        Maximum = max;
    }

    /// <inheritdoc/>
    public override double Minimum { get; }

    /// <inheritdoc/>
    public override double Maximum { get; }

    /// <inheritdoc/>
    public override double Mean => 0.5 * (Minimum + Maximum);

    /// <inheritdoc/>
    public override double StandardDeviation => Width / Math.Sqrt(12);

    private double Width => Maximum - Minimum;

    internal override void Quantiles(Span<double> values) => Lanes.Of(values).Affine(Width, Minimum);

    private protected override double LogDensityInside(double x) => -Math.Log(Width);

    private protected override (double Lower, double Upper) TailsInside(double x) =>
        ((x - Minimum) / Width, (Maximum - x) / Width);

    private protected override double QuantileInside(double lower, double upper) =>
        lower < upper ? Minimum + lower * Width : Maximum - upper * Width;

    private protected override string Describe() => Describe("uniform", ("min", Minimum), ("max", Maximum));
}
