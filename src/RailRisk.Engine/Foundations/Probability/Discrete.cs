namespace RailRisk;

/// <summary>A few separate values, each with its own probability.</summary>
public record Discrete : Distribution
{
    private readonly FrozenList<double> values;
    private readonly Shares shares;

    /// <summary>
    /// A discrete distribution of values, in the quantity's unit, whose probabilities sum to 1.
    /// </summary>
    public Discrete(IEnumerable<double> values, IEnumerable<double> probabilities)
        : this(Pair([.. values], [.. probabilities])) { }

    private protected Discrete(IEnumerable<(double Value, double Weight)> points)
    {
        var merged = points
            .Where(point => point.Weight > 0)
            .AggregateBy(
                point => Require.Finite(point.Value, "A value"),
                0.0,
                (sum, point) => sum + point.Weight
            )
            .OrderBy(point => point.Key)
            .ToArray();
        values =
            merged.Length > 0
                ? merged.Select(point => point.Key).Freeze()
                : throw new InvalidInputException("There are no values. Give at least one.");
        shares = new([.. merged.Select(point => point.Value)]);
    }

    /// <summary>The possible values, each once, rising.</summary>
    public IReadOnlyList<double> Values => values;

    /// <summary>The probability of each of <see cref="Values"/>.</summary>
    public IReadOnlyList<double> Probabilities => shares.Each;

    /// <inheritdoc/>
    public override double Mean => Minimum + Expect(value => value - Minimum);

    /// <inheritdoc/>
    public override double StandardDeviation
    {
        get
        {
            double mean = Mean;
            return Math.Sqrt(Expect(value => Elementary.Square(value - mean)));
        }
    }

    /// <inheritdoc/>
    public override double Minimum => values[0];

    /// <inheritdoc/>
    public override double Maximum => values[^1];

    internal override bool IsDiscrete => true;

    private protected override double LogDensityInside(double x)
    {
        int index = Sorted.CountBelow(values.Span, x);
        return values[index] == x ? Math.Log(shares.Each[index]) : double.NegativeInfinity;
    }

    private protected override (double Lower, double Upper) TailsInside(double x)
    {
        int count = Sorted.CountUpTo(values.Span, x);
        return (shares.Before(count), shares.From(count));
    }

    private protected override double QuantileInside(double lower, double upper) =>
        values[shares.Find(lower, upper)];

    private protected override Distribution Restrict(double min, double max)
    {
        (double Value, double)[] kept =
        [
            .. values.Zip(shares.Each).Where(point => point.First >= min && point.First <= max),
        ];
        return kept.Length > 0 ? new Discrete(kept) : throw NothingLeft(this, min, max);
    }

    private protected override string Describe() =>
        Describe("discrete", ("values", values.Count), ("min", Minimum), ("max", Maximum));

    private static IEnumerable<(double Value, double Weight)> Pair(double[] values, double[] probabilities)
    {
        if (values.Length != probabilities.Length)
        {
            throw new InvalidInputException(
                $"There are {values.Length} values and {probabilities.Length} probabilities. "
                    + "Give one probability for each value."
            );
        }

        double sum = probabilities.Sum(probability => Require.Probability(probability, "A probability"));
        return Math.Abs(sum - 1) <= 1e-6
            ? values.Zip(probabilities)
            : throw new InvalidInputException(
                $"The probabilities sum to {Wording.Rounded(sum, 9)}. Make them sum to 1."
            );
    }

    private double Expect(Func<double, double> function) =>
        values.Zip(shares.Each, (value, share) => share * function(value)).Sum();
}
