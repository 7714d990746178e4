namespace RailRisk;

/// <summary>
/// One replication's sums over its samples: for the variance, and for each group's two effects.
/// </summary>
internal sealed record SobolSums(double Variance, double[] FirstOrder, double[] Total);

/// <summary>
/// With two independent samples A and B, and AB as A with one group's inputs from B: the variance is the mean
/// of (f(A) - f(B))^2 / 2, Saltelli's first-order effect that of f(B) (f(AB) - f(A)), and Jansen's total
/// effect that of (f(AB) - f(A))^2 / 2.
/// </summary>
internal sealed class SobolEstimator(
    Model model,
    int[][] groups,
    Design design,
    bool ofFailure,
    WorkMonitor monitor
)
{
    public const int Replications = 32;

    private readonly InputSampler samplerOfA = new(model, design);
    private readonly InputSampler samplerOfB = new(model, design, copy: 1);

    [MethodImpl(Lanes.Hot)]
    public SobolSums Sums(int replication, long samples)
    {
        Block a = new(model);
        Block b = new(model);
        double[] roomForA = new double[Block.Capacity];
        double[] roomForB = new double[Block.Capacity];
        double[] roomForMixed = new double[Block.Capacity];

        // Without centring, a large mean would swamp the first-order estimate. Samples of their own keep it
        // unbiased.
        samplerOfA.Fill(a, replication: Replications, 0);
        double centre = Moments.Of(Evaluate(a, roomForA)).Mean;

        double variance = 0;
        double[] firstOrder = new double[groups.Length];
        double[] total = new double[groups.Length];
        for (long start = 0; start < samples; start += Block.Capacity)
        {
            monitor.Advance(0);
            a.Count = (int)Math.Min(Block.Capacity, samples - start);
            b.Count = a.Count;
            samplerOfA.Fill(a, replication, start);
            samplerOfB.Fill(b, replication, start);
            Span<Doubles> atA = Lanes.Of(Evaluate(a, roomForA));
            Span<Doubles> atB = Lanes.Of(Evaluate(b, roomForB));
            variance += Differences(atA, from: atB, weights: atB, centre).Squares / 2;
            for (int group = 0; group < groups.Length; group++)
            {
                Exchange(a, b, groups[group]);
                Span<Doubles> atMixed = Lanes.Of(Evaluate(a, roomForMixed));
                Exchange(a, b, groups[group]);

                var (products, squares) = Differences(atMixed, from: atA, weights: atB, centre);
                firstOrder[group] += products;
                total[group] += squares / 2;
            }
        }

        return new(variance, firstOrder, total);
    }

    /// <summary>The sums of (value - from) (weight - centre), and of (value - from)^2.</summary>
    [MethodImpl(Lanes.Hot)]
    private static (double Products, double Squares) Differences(
        Span<Doubles> values,
        Span<Doubles> from,
        Span<Doubles> weights,
        double centre
    )
    {
        Doubles products = Doubles.Zero;
        Doubles squares = Doubles.Zero;
        for (int i = 0; i < values.Length; i++)
        {
            Doubles change = values[i] - from[i];
            products += change * (weights[i] - Lanes.All(centre));
            squares += change * change;
        }

        return (Vector512.Sum(products), Vector512.Sum(squares));
    }

    [MethodImpl(Lanes.Hot)]
    private static void Exchange(Block a, Block b, int[] positions)
    {
        foreach (int position in positions)
        {
            Span<Doubles> one = Lanes.Of(a.Input(position));
            Span<Doubles> other = Lanes.Of(b.Input(position));
            for (int i = 0; i < one.Length; i++)
            {
                (one[i], other[i]) = (other[i], one[i]);
            }
        }
    }

    /// <summary>The function of each sample: its margin, or 1 for failing and 0 for not.</summary>
    [MethodImpl(Lanes.Hot)]
    private Span<double> Evaluate(Block block, double[] room)
    {
        model.Evaluate(block);
        Span<Doubles> margins = Lanes.Of(block.Output(0));
        Span<Doubles> kept = Lanes.Of(room);
        for (int i = 0; i < margins.Length; i++)
        {
            kept[i] = ofFailure ? Vector512.LessThan(margins[i], Doubles.Zero) & Doubles.One : margins[i];
        }

        return room.AsSpan(0, margins.Length * Lanes.Width);
    }
}
