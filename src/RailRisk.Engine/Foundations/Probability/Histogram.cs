namespace RailRisk;

/// <summary>A histogram used as a distribution: values are spread evenly within each bin.</summary>
public sealed record Histogram : Distribution
{
    private readonly FrozenList<double> edges;
    private readonly Shares shares;

    /// <summary>
    /// A histogram from its rising bin edges, in the quantity's unit, and a count or weight for each bin
    /// between them.
    /// </summary>
    public Histogram(IEnumerable<double> edges, IEnumerable<double> counts)
    {
        double[] limits = [.. edges.Select(edge => Require.Finite(edge, "A bin edge"))];
        double[] weights = [.. counts.Select(count => Require.NotNegative(count, "A count"))];
        RequireBins(limits, weights);
        int first = Array.FindIndex(weights, weight => weight > 0);
        int last = Array.FindLastIndex(weights, weight => weight > 0);
        this.edges = new(limits[first..(last + 2)]);
        shares = new(weights[first..(last + 1)]);
    }

    /// <summary>The bin edges, without empty bins at either end.</summary>
    public IReadOnlyList<double> Edges => edges;

    /// <summary>The probability of each bin.</summary>
    public IReadOnlyList<double> Probabilities => shares.Each;

    /// <inheritdoc/>
    public override double Mean => shares.Each.Select((share, bin) => share * Centre(bin)).Sum();

    /// <inheritdoc/>
    public override double StandardDeviation
    {
        get
        {
            double mean = Mean;
            return Math.Sqrt(
                shares
                    .Each.Select(
                        (share, bin) =>
                            share
                            * (Elementary.Square(Centre(bin) - mean) + Elementary.Square(Width(bin)) / 12)
                    )
                    .Sum()
            );
        }
    }

    /// <inheritdoc/>
    public override double Minimum => edges[0];

    /// <inheritdoc/>
    public override double Maximum => edges[^1];

    internal static void RequireBins(double[] edges, double[] counts)
    {
        if (edges.Length != counts.Length + 1)
        {
            throw new InvalidInputException(
                $"There are {edges.Length} edges and {counts.Length} counts. Give one more edge than counts."
            );
        }

        for (int bin = 0; bin < counts.Length; bin++)
        {
            if (!(edges[bin] < edges[bin + 1]))
            {
                throw new InvalidInputException(
                    $"The edge {Wording.Exact(edges[bin + 1])} follows "
                        + $"{Wording.Exact(edges[bin])}. Give the edges in rising order, each once."
                );
            }
        }

        if (!counts.Any(count => count > 0))
        {
            throw new InvalidInputException("Every bin is empty. Give at least one count above 0.");
        }
    }

    private protected override double LogDensityInside(double x) =>
        Math.Log(shares.Each[BinOf(x)] / Width(BinOf(x)));

    private protected override (double Lower, double Upper) TailsInside(double x)
    {
        int bin = BinOf(x);
        double density = shares.Each[bin] / Width(bin);
        return (
            shares.Before(bin) + density * (x - edges[bin]),
            shares.From(bin + 1) + density * (edges[bin + 1] - x)
        );
    }

    private protected override double QuantileInside(double lower, double upper)
    {
        int bin = shares.Find(lower, upper);
        double widthPerShare = Width(bin) / shares.Each[bin];
        return lower < upper
            ? edges[bin] + (lower - shares.Before(bin)) * widthPerShare
            : edges[bin + 1] - (upper - shares.From(bin + 1)) * widthPerShare;
    }

    private protected override Distribution Restrict(double min, double max)
    {
        double[] kept = [.. edges.Select(edge => Math.Clamp(edge, min, max)).Distinct()];
        return ProbabilityBetween(min, max) > 0
            ? new Histogram(kept, kept.Zip(kept.Skip(1), ProbabilityBetween))
            : throw NothingLeft(this, min, max);
    }

    private protected override string Describe() =>
        Describe("histogram", ("bins", shares.Each.Count), ("min", Minimum), ("max", Maximum));

    private int BinOf(double x) => Math.Max(Sorted.CountBelow(edges.Span, x) - 1, 0);

    private double Width(int bin) => edges[bin + 1] - edges[bin];

    private double Centre(int bin) => 0.5 * (edges[bin] + edges[bin + 1]);
}
