namespace RailRisk;

/// <summary>
/// A density that rises in a straight line from the least value to the most likely, and falls to the
/// greatest.
/// </summary>
public sealed record Triangular : Distribution
{
    /// <summary>
    /// A triangular distribution from its least, most likely and greatest values, in the quantity's unit.
    /// </summary>
    public Triangular(double min, double mode, double max)
    {
        Minimum = min;
        Mode = RequireMode(min, mode, max);
        Maximum = max;
    }

    /// <inheritdoc/>
    public override double Minimum { get; }

    /// <summary>The most likely value, in the quantity's unit.</summary>
    public double Mode { get; }

    /// <inheritdoc/>
    public override double Maximum { get; }

    /// <inheritdoc/>
    public override double Mean => (Minimum + Mode + Maximum) / 3;

    /// <inheritdoc/>
    public override double StandardDeviation => Math.Sqrt((Width * Width - Rise * Fall) / 18);

    private double Width => Maximum - Minimum;

    private double Rise => Mode - Minimum;

    private double Fall => Maximum - Mode;

    internal static double RequireMode(double min, double mode, double max)
    {
        Require.Ordered(Require.Finite(min), Require.Finite(max));
        return mode >= min && mode <= max
            ? mode
            : throw new InvalidInputException(
                $"mode is {Wording.Exact(mode)}. "
                    + $"Give a value from min {Wording.Exact(min)} to max {Wording.Exact(max)}."
            );
    }

    private protected override double LogDensityInside(double x)
    {
        double peak = 2 / Width;
        if (x == Mode)
        {
            return Math.Log(peak);
        }

        double shareOfPeak = x < Mode ? (x - Minimum) / Rise : (Maximum - x) / Fall;
        return Math.Log(peak * shareOfPeak);
    }

    // The far side is written without 1 - p, for a mode that sits at a limit.
    private protected override (double Lower, double Upper) TailsInside(double x)
    {
        double fromMinimum = x - Minimum;
        double toMaximum = Maximum - x;
        if (x < Mode)
        {
            double upToMode = (Mode - x) * (1 + fromMinimum / Rise);
            return (fromMinimum * fromMinimum / (Width * Rise), (Fall + upToMode) / Width);
        }

        double fromMode = (x - Mode) * (1 + toMaximum / Fall);
        return ((Rise + fromMode) / Width, toMaximum * toMaximum / (Width * Fall));
    }

    private protected override double QuantileInside(double lower, double upper)
    {
        double rising = Math.Sqrt(lower * Width * Rise);
        double falling = Math.Sqrt(upper * Width * Fall);
        return (lower < upper, lower * Fall < upper * Rise) switch
        {
            (true, true) => Minimum + rising,
            (true, false) => Mode + Fall * (lower * Width - Rise) / (Fall + falling),
            (false, true) => Mode - Rise * (upper * Width - Fall) / (Rise + rising),
            (false, false) => Maximum - falling,
        };
    }

    private protected override string Describe() =>
        Describe("triangular", ("min", Minimum), ("mode", Mode), ("max", Maximum));
}
