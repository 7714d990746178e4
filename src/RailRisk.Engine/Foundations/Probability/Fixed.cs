namespace RailRisk;

/// <summary>A value with no uncertainty. Write the plain number wherever a distribution is wanted.</summary>
public sealed record Fixed : Distribution
{
    /// <summary>Fixes a quantity at <paramref name="value"/>.</summary>
    public Fixed(double value) => Value = Require.Finite(value);

    /// <summary>The one possible value.</summary>
    public double Value { get; }

    /// <inheritdoc/>
    public override double Mean => Value;

    /// <inheritdoc/>
    public override double StandardDeviation => 0;

    /// <inheritdoc/>
    public override double Minimum => Value;

    /// <inheritdoc/>
    public override double Maximum => Value;

    internal override bool IsDiscrete => true;

    private protected override double LogDensityInside(double x) => 0;

    private protected override (double Lower, double Upper) TailsInside(double x) => (1, 0);

    private protected override double QuantileInside(double lower, double upper) => Value;

    private protected override Distribution Restrict(double min, double max) =>
        throw NothingLeft(this, min, max);

    private protected override string Describe() => Wording.Rounded(Value, 6);
}
