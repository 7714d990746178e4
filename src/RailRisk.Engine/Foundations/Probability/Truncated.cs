namespace RailRisk;

/// <summary>
/// A continuous distribution cut off at one or two limits. Made by <see cref="Distribution.Truncate"/>.
/// </summary>
public sealed record Truncated : Distribution
{
    private readonly double cutBelow;
    private readonly double cutAbove;
    private readonly double kept;

    internal Truncated(Distribution original, double min, double max)
    {
        Original = original;
        Minimum = Math.Max(min, original.Minimum);
        Maximum = Math.Min(max, original.Maximum);
        cutBelow = original.Cdf(min);
        cutAbove = original.UpperTail(max);
        kept = original.ProbabilityBetween(min, max);

        // Leaves room to multiply by the smallest sampled probability without underflow.
        if (kept < 1e-280)
        {
            throw NothingLeft(original, min, max);
        }
    }

    /// <summary>The distribution before truncation.</summary>
    public Distribution Original { get; }

    /// <inheritdoc/>
    public override double Minimum { get; }

    /// <inheritdoc/>
    public override double Maximum { get; }

    /// <summary>The mean after truncation. <see cref="Nominal"/> is the mean before it.</summary>
    public override double Mean =>
        KeepsHeavyTail(Original.Mean) ? double.PositiveInfinity : Expect(value => value);

    /// <summary>The standard deviation after truncation.</summary>
    public override double StandardDeviation
    {
        get
        {
            double mean = Mean;
            return KeepsHeavyTail(Original.StandardDeviation)
                ? double.PositiveInfinity
                : Math.Sqrt(Expect(value => Elementary.Square(value - mean)));
        }
    }

    /// <summary>
    /// The mean as stated, before truncation; or the mean after it, if the stated one was cut away.
    /// </summary>
    public override double Nominal
    {
        get
        {
            if (Original.Nominal > Minimum && Original.Nominal < Maximum)
            {
                return Original.Nominal;
            }

            return double.IsFinite(Mean) ? Mean : Median;
        }
    }

    [MethodImpl(Lanes.Hot)]
    internal override void Quantiles(Span<double> values)
    {
        // A thin slice of the original's probabilities would have too few digits left.
        if (kept < 1e-3)
        {
            base.Quantiles(values);
            return;
        }

        foreach (ref Doubles p in Lanes.Of(values))
        {
            p = RandomStream.Inside(Lanes.MultiplyAdd(p, Lanes.All(kept), cutBelow));
        }

        Original.Quantiles(values);
        Doubles least = Lanes.All(Minimum);
        Doubles most = Lanes.All(Maximum);
        foreach (ref Doubles value in Lanes.Of(values))
        {
            value = Vector512.ClampNative(value, least, most);
        }
    }

    private protected override double LogDensityInside(double x) => Original.LogDensity(x) - Math.Log(kept);

    private protected override (double Lower, double Upper) TailsInside(double x) =>
        (
            Math.Min(Original.ProbabilityBetween(Minimum, x) / kept, 1),
            Math.Min(Original.ProbabilityBetween(x, Maximum) / kept, 1)
        );

    private protected override double QuantileInside(double lower, double upper)
    {
        // Next to a limit, the probability asked for would vanish when added to the part cut off.
        double crowded = 1e-6 * Math.Min(cutBelow + kept, cutAbove + kept);
        if (lower * kept < Math.Min(1e-6 * cutBelow, crowded))
        {
            return StepInside(Minimum, lower);
        }

        if (upper * kept < Math.Min(1e-6 * cutAbove, crowded))
        {
            return StepInside(Maximum, -upper);
        }

        return Original.Quantile(cutBelow + lower * kept, cutAbove + upper * kept);
    }

    private protected override Distribution Restrict(double min, double max) =>
        min < Maximum && max > Minimum
            ? Original.Truncate(Math.Max(min, Minimum), Math.Min(max, Maximum))
            : throw NothingLeft(this, min, max);

    private protected override string Describe() =>
        Original
        + (Minimum > Original.Minimum ? $", at least {Wording.Rounded(Minimum)}" : "")
        + (Maximum < Original.Maximum ? $", at most {Wording.Rounded(Maximum)}" : "");

    private double StepInside(double limit, double probability) =>
        limit + probability / Density(limit + 0.5 * probability / Density(limit));

    private bool KeepsHeavyTail(double moment) =>
        double.IsInfinity(moment) && double.IsPositiveInfinity(Maximum);

    /// <summary>
    /// The trapezoid rule over normal scores, which converges very fast on a smooth quantile function.
    /// </summary>
    private double Expect(Func<double, double> function)
    {
        const double Step = 1.0 / 32;
        const double Reach = 37;
        double sum = 0;
        for (double score = -Reach; score <= Reach; score += Step)
        {
            double term = function(FromNormalScore(score)) * StandardNormal.Density(score);
            sum += double.IsFinite(term) ? term * Step : 0;
        }

        return sum;
    }
}
