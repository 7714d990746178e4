namespace RailRisk;

/// <summary>The shares of the variance that one input, or one group of correlated inputs, accounts for.</summary>
/// <param name="Name">The input, or the group's inputs joined by "and".</param>
/// <param name="FirstOrder">The share that would go, on average, if this alone were known.</param>
/// <param name="Total">The share that would remain if all else were known. It includes every interaction.</param>
public sealed record SobolIndex(string Name, Estimate FirstOrder, Estimate Total);

/// <summary>Variance-based sensitivity indices: Saltelli's first-order and Jansen's total estimator, on scrambled Sobol points.</summary>
public sealed record SobolIndices
{
    private const int Replications = 32;

    internal SobolIndices(Model model, long samples, long seed, bool ofFailure)
    {
        int[][] groups = GaussianCopula.Groups(model);
        long each = Require.Between(samples, 16 * Replications, 10_000_000_000) / Replications;
        Model = model;
        Seed = seed;
        OfFailure = ofFailure;
        Evaluations = each * Replications * (groups.Length + 2);

        using var monitor = new WorkMonitor("Sharing out the variance", null, default);
        var estimator = new Estimator(
            model,
            groups,
            new SobolDesign(RandomStream.FromSeed(seed)),
            ofFailure,
            monitor
        );
        double[][] sums = monitor.Map(Replications, null, replication => estimator.Sums(replication, each));
        double[] all = [.. sums[0].Select((_, term) => sums.Sum(one => one[term]))];
        if (!(all[0] > 0))
        {
            throw new InvalidInputException(
                $"{(ofFailure ? "Every sample failed, or none did" : $"{model.Outputs[0].Name} never varies")}, so there is no variance to share. Give an input a wider distribution."
            );
        }

        // A ratio of sums, with the spread of each replication's residual as its error.
        Estimate Share(int term) =>
            Intervals.FromSpread(
                all[term] / all[0],
                [.. sums.Select(one => (one[term] - all[term] / all[0] * one[0]) * Replications / all[0])]
            );
        Indices = groups
            .Select(
                (group, i) =>
                    new SobolIndex(
                        Wording.List(group.Select(position => model.Inputs[position].Name)),
                        Share(1 + 2 * i),
                        Share(2 + 2 * i)
                    )
            )
            .Freeze();
        Warnings = model
            .Warnings()
            .Concat(
                Indices.Any(index =>
                    Math.Max(index.FirstOrder.StandardError, index.Total.StandardError) > 0.025
                )
                    ? ["Some indices have not converged to within 0.05. Use more samples."]
                    : []
            )
            .Freeze();
    }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>The seed that picked the random numbers.</summary>
    public long Seed { get; }

    /// <summary>Whether the variance is that of failing or not, and not that of the model's function.</summary>
    public bool OfFailure { get; }

    /// <summary>The evaluations of the model.</summary>
    public long Evaluations { get; }

    /// <summary>Each random input or group, in the model's order.</summary>
    public IReadOnlyList<SobolIndex> Indices { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private sealed class Estimator(
        Model model,
        int[][] groups,
        Design design,
        bool ofFailure,
        WorkMonitor monitor
    )
    {
        private readonly InputSampler first = new(model, design);
        private readonly InputSampler second = new(model, design, copy: 1);

        /// <summary>The sums for the variance, and then for each group's first-order and total effect.</summary>
        [MethodImpl(Lanes.Hot)]
        public double[] Sums(int replication, long samples)
        {
            Block a = new(model);
            Block b = new(model);
            double[] sums = new double[1 + 2 * groups.Length];
            double[] atA = new double[Block.Capacity];
            double[] atB = new double[Block.Capacity];
            double[] mixed = new double[Block.Capacity];

            // Without centring, a large mean would swamp the first-order estimate. Samples of their own keep it unbiased.
            first.Fill(a, Replications, 0);
            double centre = Moments.Of(Evaluate(a, atA)).Mean;
            for (long start = 0; start < samples; start += Block.Capacity)
            {
                monitor.Advance(0);
                a.Count = b.Count = (int)Math.Min(Block.Capacity, samples - start);
                first.Fill(a, replication, start);
                second.Fill(b, replication, start);
                Span<Doubles> fromA = Lanes.Of(Evaluate(a, atA));
                Span<Doubles> fromB = Lanes.Of(Evaluate(b, atB));
                sums[0] += Differences(fromA, fromB, fromB, centre).Squares / 2;
                for (int group = 0; group < groups.Length; group++)
                {
                    Exchange(a, b, groups[group]);
                    var (products, squares) = Differences(Lanes.Of(Evaluate(a, mixed)), fromA, fromB, centre);
                    Exchange(a, b, groups[group]);
                    sums[1 + 2 * group] += products;
                    sums[2 + 2 * group] += squares / 2;
                }
            }

            return sums;
        }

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

        [MethodImpl(Lanes.Hot)]
        private Span<double> Evaluate(Block block, double[] into)
        {
            model.Evaluate(block);
            Span<Doubles> values = Lanes.Of(block.Output(0));
            Span<Doubles> kept = Lanes.Of(into);
            for (int i = 0; i < values.Length; i++)
            {
                kept[i] = ofFailure ? Vector512.LessThan(values[i], Doubles.Zero) & Doubles.One : values[i];
            }

            return into.AsSpan(0, values.Length * Lanes.Width);
        }
    }
}
