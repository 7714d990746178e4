namespace RailRisk;

/// <summary>
/// What a sweep sets of an input. As in a study file, a mean or sd is that before truncation.
/// </summary>
public enum Aspect
{
    /// <summary>The input itself, fixed at each value.</summary>
    Value,

    /// <summary>Its mean, with the sd kept.</summary>
    Mean,

    /// <summary>Its mean, with the sd kept in proportion to it.</summary>
    ScaledMean,

    /// <summary>Its standard deviation, with the mean kept.</summary>
    Spread,
}

/// <summary>One input, and the values that a sweep or a slider gives it.</summary>
public sealed record Variation
{
    internal const int UsualSteps = 13;

    /// <summary>A variation through any values, from 2 to 10,000 of them, in the input's unit.</summary>
    public Variation(Input input, IEnumerable<double> values, Aspect aspect = Aspect.Value)
    {
        Input = input;
        Values = values.Select(value => Require.Finite(value)).Freeze();
        Aspect = aspect;
        Require.Between(Values.Count, 2, 10_000, "The number of values to sweep");
    }

    /// <summary>The input.</summary>
    public Input Input { get; }

    /// <summary>The values, in the input's unit.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>What the values set.</summary>
    public Aspect Aspect { get; }

    internal string Label =>
        Wording.WithUnit(
            Input.Name
                + Aspect switch
                {
                    Aspect.Value => "",
                    Aspect.Spread => ", sd",
                    _ => ", mean",
                },
            Input.Unit
        );

    /// <summary>The value that the model has now.</summary>
    internal double Present(Model model)
    {
        Input input = model[Input.Name];
        Distribution stated = Stated(input.Distribution);
        return Aspect == Aspect.Spread ? stated.StandardDeviation
            : input.Present is { } present && double.IsFinite(present) ? present
            : stated.Nominal;
    }

    internal Model Apply(Model model, double value)
    {
        Distribution present = model[Input.Name].Distribution;
        try
        {
            return model.With(Input, Changed(present, value));
        }
        catch (InvalidInputException exception)
        {
            throw new InvalidInputException(
                $"{Label} cannot be {Wording.Rounded(value)}: {exception.Message}"
            );
        }
    }

    private Distribution Changed(Distribution present, double value)
    {
        Distribution stated = Stated(present);
        switch (Aspect)
        {
            case Aspect.Value:
                return value;
            case Aspect.Spread when stated is Fixed or Exponential:
                throw new InvalidInputException(
                    $"{stated} has no spread of its own. Give the input another distribution first."
                );
            case Aspect.Spread:
                return value == 0
                    ? present.Nominal
                    : Reshaped(present, stated.Mean, Require.Positive(value, "The sd"));
            case Aspect.ScaledMean when stated.IsRandom:
                double ratio = Require.Positive(value / stated.Mean, "The ratio of the new mean to the old");
                return Reshaped(present, value, ratio * stated.StandardDeviation);
            default:
                return Reshaped(present, value, stated.StandardDeviation);
        }
    }

    private static Distribution Stated(Distribution distribution) =>
        (distribution as Truncated)?.Original ?? distribution;

    /// <summary>
    /// The same family with another mean and sd. One with no parameters for them is shifted and stretched.
    /// </summary>
    private static Distribution Reshaped(Distribution distribution, double mean, double sd)
    {
        double Moved(double value) =>
            mean + (value - distribution.Mean) * sd / distribution.StandardDeviation;
        return distribution switch
        {
            { IsRandom: false } => mean,
            Truncated cut => Reshaped(cut.Original, mean, sd)
                .Truncate(
                    cut.Minimum > cut.Original.Minimum ? cut.Minimum : double.NegativeInfinity,
                    cut.Maximum < cut.Original.Maximum ? cut.Maximum : double.PositiveInfinity
                ),
            Normal => new Normal(mean, sd),
            Lognormal => Lognormal.FromMeanAndSd(mean, sd),
            Weibull => Weibull.FromMeanAndSd(mean, sd),
            Gamma => Gamma.FromMeanAndSd(mean, sd),
            Exponential => new Exponential(mean),
            Gumbel => Gumbel.FromMeanAndSd(mean, sd),
            LogLogistic => LogLogistic.FromMeanAndSd(mean, sd),
            Beta { Minimum: 0, Maximum: 1 } => Beta.FromMeanAndSd(mean, sd),
            Beta beta => new Beta(beta.LowerShape, beta.UpperShape, Moved(beta.Minimum), Moved(beta.Maximum)),
            Triangular triangle => new Triangular(
                Moved(triangle.Minimum),
                Moved(triangle.Mode),
                Moved(triangle.Maximum)
            ),
            Histogram histogram => new Histogram(Stretch(histogram.Edges), histogram.Probabilities),
            Discrete discrete => new Discrete(Stretch(discrete.Values), discrete.Probabilities),
            _ => new Uniform(Moved(distribution.Minimum), Moved(distribution.Maximum)),
        };

        IEnumerable<double> Stretch(IReadOnlyList<double> values)
        {
            double origin = Moved(0);
            double factor = sd / distribution.StandardDeviation;
            return values.Select(value => origin + factor * value);
        }
    }
}
