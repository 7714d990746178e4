using MathNet.Numerics;

namespace RailRisk;

/// <summary>
/// The Gumbel distribution of largest values, with its long tail upwards. It reaches below zero.
/// </summary>
public sealed record Gumbel : Distribution
{
    private static readonly double SdPerScale = Math.PI / Math.Sqrt(6);

    /// <summary>A Gumbel distribution. Location and scale are in the quantity's unit.</summary>
    public Gumbel(double location, double scale)
    {
        Location = Require.Finite(location);
        Scale = Require.Positive(scale);
    }

    /// <summary>The most likely value, in the quantity's unit.</summary>
    public double Location { get; }

    /// <summary>The scale, in the quantity's unit.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override double Mean => Location + Constants.EulerMascheroni * Scale;

    /// <inheritdoc/>
    public override double StandardDeviation => SdPerScale * Scale;

    /// <summary>From the mean and standard deviation, in the quantity's unit.</summary>
    public static Gumbel FromMeanAndSd(double mean, double sd)
    {
        double scale = Require.Spread(sd) / SdPerScale;
        return new(Require.Finite(mean) - Constants.EulerMascheroni * scale, scale);
    }

    internal override void Quantiles(Span<double> values) =>
        Lanes.Of(values).Log().Affine(-1, 0).Log().Affine(-Scale, Location);

    private protected override double LogDensityInside(double x)
    {
        double reduced = (x - Location) / Scale;
        return -reduced - Math.Exp(-reduced) - Math.Log(Scale);
    }

    private protected override (double Lower, double Upper) TailsInside(double x)
    {
        var (upper, lower) = TailsOfHazard(Math.Exp((Location - x) / Scale));
        return (lower, upper);
    }

    private protected override double QuantileInside(double lower, double upper) =>
        Location - Scale * Math.Log(CumulativeHazard(upper, lower));

    private protected override string Describe() =>
        Describe("Gumbel", ("location", Location), ("scale", Scale));
}
