using MathNet.Numerics.Distributions;

namespace RailRisk;

/// <summary>
/// A continuous distribution of MathNet.Numerics, as an input. Its quantiles invert its CDF.
/// </summary>
internal sealed record MathNetDistribution(IContinuousDistribution Source) : Distribution
{
    /// <summary>Enough to close in on neighbouring doubles from any bracket in use.</summary>
    private const int MostHalvings = 200;

    public override double Mean => Moment(() => Source.Mean, "mean");

    public override double StandardDeviation => Moment(() => Source.StdDev, "standard deviation");

    public override double Minimum => Source.Minimum;

    public override double Maximum => Source.Maximum;

    private protected override double LogDensityInside(double x) => Source.DensityLn(x);

    private protected override (double Lower, double Upper) TailsInside(double x)
    {
        double lower = Source.CumulativeDistribution(x);
        return double.IsNaN(lower)
            ? throw new InvalidInputException(
                $"MathNet's {Source} has no probability at {Wording.Exact(x)}. Check its parameters."
            )
            : (lower, 1 - lower);
    }

    private protected override double QuantileInside(double lower, double upper)
    {
        bool IsBelow(double x) => Tails(x).Lower < lower;
        double start = Math.Clamp(0, Minimum, Maximum);
        double reach = 1;
        while (reach < double.MaxValue / 4 && (IsBelow(start + reach) || !IsBelow(start - reach)))
        {
            reach *= 2;
        }

        double low = Math.Max(start - reach, Minimum);
        double high = Math.Min(start + reach, Maximum);
        for (int halving = 0; halving < MostHalvings && high - low > 1e-14 * Math.Abs(high); halving++)
        {
            double middle = 0.5 * (low + high);
            (low, high) = IsBelow(middle) ? (middle, high) : (low, middle);
        }

        return 0.5 * (low + high);
    }

    private protected override string Describe() => $"MathNet's {Source}";

    private double Moment(Func<double> moment, string name)
    {
        double value;
        try
        {
            value = moment();
        }
        catch (NotSupportedException)
        {
            value = double.NaN;
        }

        return double.IsFinite(value)
            ? value
            : throw new InvalidInputException(
                $"MathNet's {Source} has no finite {name}. Choose parameters or a family with a lighter tail."
            );
    }
}
