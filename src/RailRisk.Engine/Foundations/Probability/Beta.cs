namespace RailRisk;

/// <summary>
/// The beta distribution between two limits. <see cref="Pert"/> makes one from an expert's three values.
/// </summary>
public sealed record Beta : Distribution
{
    /// <summary>
    /// A beta distribution. The shapes have no unit; the limits are in the quantity's unit.
    /// </summary>
    public Beta(double alpha, double beta, double min = 0, double max = 1)
    {
        Require.Ordered(Require.Finite(min), Require.Finite(max));
        LowerShape = Gamma.RequireShape(alpha);
        UpperShape = Gamma.RequireShape(beta);
        Minimum = min;
        Maximum = max;
    }

    /// <summary>The shape alpha, which governs the lower end; no unit.</summary>
    public double LowerShape { get; }

    /// <summary>The shape beta, which governs the upper end; no unit.</summary>
    public double UpperShape { get; }

    /// <inheritdoc/>
    public override double Minimum { get; }

    /// <inheritdoc/>
    public override double Maximum { get; }

    /// <inheritdoc/>
    public override double Mean => Minimum + Width * LowerShape / ShapeSum;

    /// <inheritdoc/>
    public override double StandardDeviation =>
        Width * Math.Sqrt(LowerShape * UpperShape / (ShapeSum + 1)) / ShapeSum;

    private double Width => Maximum - Minimum;

    private double ShapeSum => LowerShape + UpperShape;

    /// <summary>
    /// The PERT distribution of a least, most likely and greatest value. Its mean is (min + 4 mode + max) /
    /// 6.
    /// </summary>
    public static Beta Pert(double min, double mode, double max)
    {
        double share = (Triangular.RequireMode(min, mode, max) - min) / (max - min);
        return new(1 + 4 * share, 5 - 4 * share, min, max);
    }

    /// <summary>From the mean and standard deviation, and the limits, all in the quantity's unit.</summary>
    public static Beta FromMeanAndSd(double mean, double sd, double min = 0, double max = 1)
    {
        Require.Ordered(min, max);
        double shapeSum =
            (Require.Finite(mean) - min) * (max - mean) / Elementary.Square(Require.Spread(sd)) - 1;
        double share = (mean - min) / (max - min);
        return shapeSum > 0
            ? new(share * shapeSum, (1 - share) * shapeSum, min, max)
            : throw new InvalidInputException(
                $"No beta distribution from {Wording.Exact(min)} to {Wording.Exact(max)} has mean "
                    + $"{Wording.Exact(mean)} and sd {Wording.Exact(sd)}. "
                    + "Widen min and max, or lower the sd."
            );
    }

    internal override void Quantiles(Span<double> values) => QuantileTable.Apply(this, values);

    private protected override double LogDensityInside(double x)
    {
        double below = (x - Minimum) / Width;
        double above = (Maximum - x) / Width;
        double logDensity = (below, above) switch
        {
            (0, _) => Elementary.TimesLog(LowerShape - 1, 0) + Math.Log(UpperShape),
            (_, 0) => Elementary.TimesLog(UpperShape - 1, 0) + Math.Log(LowerShape),
            _ => IncompleteBeta.LogKernel(LowerShape, UpperShape, below, above) - Math.Log(below * above),
        };
        return logDensity - Math.Log(Width);
    }

    private protected override (double Lower, double Upper) TailsInside(double x) =>
        IncompleteBeta.Tails(LowerShape, UpperShape, (x - Minimum) / Width, (Maximum - x) / Width);

    private protected override double QuantileInside(double lower, double upper)
    {
        var (below, above) = IncompleteBeta.Inverse(LowerShape, UpperShape, lower, upper);
        return below < above ? Minimum + below * Width : Maximum - above * Width;
    }

    private protected override string Describe() =>
        Describe("beta", ("alpha", LowerShape), ("beta", UpperShape), ("min", Minimum), ("max", Maximum));
}
