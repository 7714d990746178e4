namespace RailRisk;

/// <summary>A density that rises in a straight line from the least value to the most likely, and falls to the greatest.</summary>
public sealed record Triangular : Distribution
{
    /// <summary>A triangular distribution from its least, most likely and greatest values, in the quantity's unit.</summary>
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
                $"mode is {Wording.Exact(mode)}. Give a value from min {Wording.Exact(min)} to max {Wording.Exact(max)}."
            );
    }

    private protected override double LogDensityInside(double x) =>
        Math.Log(
            2
                / Width
                * (
                    x < Mode ? (x - Minimum) / Rise
                    : x > Mode ? (Maximum - x) / Fall
                    : 1
                )
        );

    // The far side is written without 1 - p, for a mode that sits at a limit.
    private protected override (double Lower, double Upper) TailsInside(double x) =>
        x < Mode
            ? (
                Elementary.Square(x - Minimum) / (Width * Rise),
                (Fall + (Mode - x) * (1 + (x - Minimum) / Rise)) / Width
            )
            : (
                (Rise + (x - Mode) * (1 + (Maximum - x) / Fall)) / Width,
                Elementary.Square(Maximum - x) / (Width * Fall)
            );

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
