namespace RailRisk;

/// <summary>
/// The probability distribution of one quantity. Values are in that quantity's unit.
/// A plain number converts to a <see cref="Fixed"/> distribution.
/// </summary>
public abstract record Distribution
{
    private protected Distribution() { }

    /// <summary>The expected value; infinite where the tail is too heavy to have one.</summary>
    public abstract double Mean { get; }

    /// <summary>The standard deviation; infinite where the tail is too heavy to have one.</summary>
    public abstract double StandardDeviation { get; }

    /// <summary>The least possible value, or negative infinity.</summary>
    public virtual double Minimum => double.NegativeInfinity;

    /// <summary>The greatest possible value, or positive infinity.</summary>
    public virtual double Maximum => double.PositiveInfinity;

    /// <summary>The value with half the probability below it.</summary>
    public double Median => Quantile(0.5);

    /// <summary>
    /// The value used when this input is held fixed: the mean as stated, before any truncation.
    /// </summary>
    public virtual double Nominal => Mean;

    /// <summary>Whether all the probability sits on separate values.</summary>
    internal virtual bool IsDiscrete => false;

    internal bool IsRandom => Minimum < Maximum;

    /// <summary>A value with no uncertainty.</summary>
    public static implicit operator Distribution(double value) => new Fixed(value);

    /// <summary>
    /// Any continuous distribution of MathNet.Numerics, such as a Rayleigh. RailRisk's own seeds still pick
    /// the samples. It is slower than RailRisk's own families, and a study file cannot hold it.
    /// </summary>
    public static Distribution From(MathNet.Numerics.Distributions.IContinuousDistribution distribution) =>
        new MathNetDistribution(distribution);

    /// <summary>
    /// The density at <paramref name="x"/>, per unit of the quantity. For a discrete distribution, the
    /// probability of that value.
    /// </summary>
    public double Density(double x) => Math.Exp(LogDensity(x));

    /// <summary>The natural logarithm of the density, accurate where the density itself underflows.</summary>
    public double LogDensity(double x) =>
        Require.Number(x) < Minimum || x > Maximum || double.IsInfinity(x)
            ? double.NegativeInfinity
            : LogDensityInside(x);

    /// <summary>The probability of a value at or below <paramref name="x"/>.</summary>
    public double Cdf(double x) => Tails(x).Lower;

    /// <summary>
    /// The probability of a value above <paramref name="x"/>, accurate where 1 - Cdf would round to 0.
    /// </summary>
    public double UpperTail(double x) => Tails(x).Upper;

    /// <summary>
    /// The probability of a value above <paramref name="lower"/> and at or below <paramref name="upper"/>.
    /// </summary>
    public double ProbabilityBetween(double lower, double upper)
    {
        var from = Tails(lower);
        var to = Tails(upper);
        var (larger, smaller) = from.Lower > 0.5 ? (from.Upper, to.Upper) : (to.Lower, from.Lower);
        double difference = Math.Max(larger - smaller, 0);
        if (IsDiscrete || this is Histogram || difference >= 1e-5 * larger || lower >= upper)
        {
            return difference;
        }

        // The subtraction lost five digits, so the interval is narrow enough for two-point Gauss quadrature.
        double middle = 0.5 * (lower + upper);
        double half = 0.5 * (upper - lower);
        return half * (Density(middle - half / Math.Sqrt(3)) + Density(middle + half / Math.Sqrt(3)));
    }

    /// <summary>The least value with the given probability, from 0 to 1, at or below it.</summary>
    public double Quantile(double probability) => Quantile(Require.Probability(probability), 1 - probability);

    /// <summary>
    /// The value exceeded with the given probability, accurate where Quantile(1 - p) would round.
    /// </summary>
    public double UpperQuantile(double probability) =>
        Quantile(1 - Require.Probability(probability), probability);

    /// <summary>
    /// The same distribution, given that the value lies from <paramref name="min"/> to
    /// <paramref name="max"/>.
    /// </summary>
    public Distribution Truncate(double min = double.NegativeInfinity, double max = double.PositiveInfinity)
    {
        Require.Ordered(min, max);
        return min <= Minimum && max >= Maximum ? this : Restrict(min, max);
    }

    /// <summary>The family and its parameters, in words.</summary>
    public sealed override string ToString() => Describe();

    internal (double Lower, double Upper) Tails(double x)
    {
        if (Require.Number(x) >= Maximum)
        {
            return (1, 0);
        }

        bool isBelowAll = x < Minimum || (x == Minimum && !IsDiscrete);
        return isBelowAll ? (0, 1) : TailsInside(x);
    }

    /// <summary>
    /// The value with the given tails. They sum to 1, and the smaller carries the accuracy.
    /// </summary>
    internal double Quantile(double lower, double upper)
    {
        if (lower <= 0)
        {
            return Minimum;
        }

        return upper <= 0 ? Maximum : Math.Clamp(QuantileInside(lower, upper), Minimum, Maximum);
    }

    /// <summary>The value as far into this distribution as the score is into the standard normal.</summary>
    internal virtual double FromNormalScore(double score)
    {
        var (lower, upper) = StandardNormal.Tails(score);
        return Quantile(lower, upper);
    }

    /// <summary>Replaces a block of probabilities, strictly between 0 and 1, by their quantiles.</summary>
    internal virtual void Quantiles(Span<double> values)
    {
        foreach (ref double value in values)
        {
            value = Quantile(value, 1 - value);
        }
    }

    /// <summary>The same for any whole number of vectors.</summary>
    internal void AllQuantiles(Span<double> values)
    {
        for (int start = 0; start < values.Length; start += Lanes.BlockLength)
        {
            Quantiles(values.Slice(start, Math.Min(Lanes.BlockLength, values.Length - start)));
        }
    }

    private protected abstract double LogDensityInside(double x);

    private protected abstract (double Lower, double Upper) TailsInside(double x);

    private protected abstract double QuantileInside(double lower, double upper);

    private protected abstract string Describe();

    private protected virtual Distribution Restrict(double min, double max) => new Truncated(this, min, max);

    private protected static string Describe(string family, params (string Name, double Value)[] parameters)
    {
        IEnumerable<string> values = parameters.Select(parameter =>
            $"{parameter.Name} {Wording.Rounded(parameter.Value)}"
        );
        return $"{family} ({string.Join(", ", values)})";
    }

    /// <summary>-ln(upper), from whichever tail is the more accurate.</summary>
    private protected static double CumulativeHazard(double lower, double upper) =>
        lower < upper ? -Elementary.Log1p(-lower) : -Math.Log(upper);

    private protected static (double Lower, double Upper) TailsOfHazard(double hazard) =>
        (-Elementary.Expm1(-hazard), Math.Exp(-hazard));

    private protected static InvalidInputException NothingLeft(
        Distribution distribution,
        double min,
        double max
    ) =>
        new(
            $"{distribution} has no probability from min {Wording.Exact(min)} to max "
                + $"{Wording.Exact(max)}. Widen the limits, or check their unit."
        );
}
