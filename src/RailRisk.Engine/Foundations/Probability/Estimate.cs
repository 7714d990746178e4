namespace RailRisk;

/// <summary>
/// An estimated value with its standard error and 95 % confidence interval, all in the same unit.
/// </summary>
/// <param name="Value">The best estimate.</param>
/// <param name="StandardError">The standard deviation of the estimate over repeated runs.</param>
/// <param name="Lower">The lower end of the 95 % interval.</param>
/// <param name="Upper">The upper end of the 95 % interval.</param>
public sealed record Estimate(double Value, double StandardError, double Lower, double Upper)
{
    /// <summary>The probability left outside each end of an interval.</summary>
    internal const double TailProbability = 0.025;

    /// <summary>The normal score of the upper end.</summary>
    internal static readonly double NormalFactor = -StandardNormal.Quantile(TailProbability);

    /// <summary>Whether the 95 % interval includes <paramref name="value"/>.</summary>
    public bool Contains(double value) => Lower <= value && value <= Upper;

    /// <summary>
    /// A probability as a percentage with its interval, such as "21.42 % (21.31 to 21.53)".
    /// </summary>
    public string ToPercent() => Scaled(100).Describe(" %");

    /// <summary>The value and its interval, rounded to the digits that mean something.</summary>
    public override string ToString() => Describe("");

    internal static Estimate Exact(double value) => new(value, 0, value, value);

    /// <summary>
    /// An estimate whose error is about normal; or like Student's t, when the standard error has few degrees
    /// of freedom.
    /// </summary>
    internal static Estimate Symmetric(
        double value,
        double standardError,
        double degreesOfFreedom = double.PositiveInfinity
    )
    {
        double factor = NormalFactor;
        if (degreesOfFreedom < 1e6)
        {
            var (x, y) = IncompleteBeta.Inverse(
                degreesOfFreedom / 2,
                0.5,
                2 * TailProbability,
                1 - 2 * TailProbability
            );
            factor = Math.Sqrt(degreesOfFreedom * y / x);
        }

        return new(value, standardError, value - factor * standardError, value + factor * standardError);
    }

    /// <summary>An estimate of a positive quantity, whose logarithm has a symmetric error.</summary>
    internal static Estimate Positive(
        double value,
        double standardError,
        double degreesOfFreedom = double.PositiveInfinity
    )
    {
        double factor = Math.Exp(Symmetric(0, standardError / value, degreesOfFreedom).Upper);
        return new(value, standardError, value / factor, value * factor);
    }

    internal Estimate WithinZeroAndOne() =>
        new(Math.Clamp(Value, 0, 1), StandardError, Math.Clamp(Lower, 0, 1), Math.Clamp(Upper, 0, 1));

    internal Estimate NotNegative() => this with { Lower = Math.Max(Lower, 0) };

    internal Estimate Scaled(double factor) =>
        new(factor * Value, factor * StandardError, factor * Lower, factor * Upper);

    internal string Describe(string unit)
    {
        if (Lower == Upper)
        {
            return Wording.Rounded(Value, 5) + unit;
        }

        // More than five digits help nobody. An interval narrower than that is rounded outwards.
        double half = (Upper - Lower) / 2;
        double least = 1e-3 * Math.Abs(Value);
        double scale = Math.Max(half, least);
        double slack = half < least ? 0.4999 * Math.Pow(10, Math.Floor(Math.Log10(least)) - 1) : 0;
        return $"{Wording.RoundedTo(Value, scale)}{unit} ({Wording.RoundedTo(Lower - slack, scale)} to "
            + $"{Wording.RoundedTo(Upper + slack, scale)})";
    }
}
