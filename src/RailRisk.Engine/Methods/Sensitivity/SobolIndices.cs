namespace RailRisk;

/// <summary>
/// The shares of the variance that one input, or one group of correlated inputs, accounts for.
/// </summary>
/// <param name="Name">The input, or the group's inputs joined by "and".</param>
/// <param name="FirstOrder">The share that would go, on average, if this alone were known.</param>
/// <param name="Total">
/// The share that would remain if all else were known. It includes every interaction.
/// </param>
public sealed record SobolIndex(string Name, Estimate FirstOrder, Estimate Total);

/// <summary>
/// Variance-based sensitivity indices: Saltelli's first-order and Jansen's total estimator, on scrambled
/// Sobol points.
/// </summary>
public sealed record SobolIndices : IHasWarnings
{
    private const int Replications = SobolEstimator.Replications;

    /// <summary>The standard error at which an index is known to within 0.05.</summary>
    private const double GoodEnough = 0.025;

    private SobolIndices(
        Model model,
        long seed,
        bool ofFailure,
        long evaluations,
        FrozenList<SobolIndex> indices,
        Surrogate? surrogate = null
    )
    {
        Surrogate = surrogate;
        Model = model;
        Seed = seed;
        OfFailure = ofFailure;
        Evaluations = evaluations;
        Indices = indices;
        CodedWarnings = model
            .Warnings()
            .Concat(surrogate?.CodedWarnings ?? [])
            .Concat(ConvergenceWarnings(indices, model.IsCostly))
            .Freeze();
    }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>The seed that picked the random numbers.</summary>
    public long Seed { get; }

    /// <summary>
    /// Whether the variance is that of failing or not, and not that of the model's function.
    /// </summary>
    public bool OfFailure { get; }

    /// <summary>The evaluations of the model.</summary>
    public long Evaluations { get; }

    /// <summary>Each random input or group, in the model's order.</summary>
    public IReadOnlyList<SobolIndex> Indices { get; }

    /// <summary>What the indices were computed on, if the model is costly; otherwise null.</summary>
    public Surrogate? Surrogate { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    internal static SobolIndices Run(Model model, long samples, long seed, bool ofFailure)
    {
        if (model.IsCostly)
        {
            return BySurrogate(model, Math.Min(samples, 1 << 15), seed, ofFailure);
        }

        int[][] groups = GaussianCopula.Groups(model);
        long perReplication = Require.Between(samples, 16 * Replications, 10_000_000_000) / Replications;
        using var monitor = new WorkMonitor("Sharing out the variance", null, default);
        var estimator = new SobolEstimator(
            model,
            groups,
            new SobolDesign(RandomStream.FromSeed(seed)),
            ofFailure,
            monitor
        );
        SobolSums[] sums = monitor.Map(Replications, null, replication =>
            estimator.Sums(replication, perReplication)
        );
        if (!(sums.Sum(one => one.Variance) > 0))
        {
            string finding = ofFailure
                ? "Every sample failed, or none did"
                : $"{model.Outputs[0].Name} never varies";
            throw new InvalidInputException(
                $"{finding}, so there is no variance to share. Give an input a wider distribution."
            );
        }

        SobolIndex IndexOf(int[] group, int index) =>
            new(
                Wording.List(group.Select(position => model.Inputs[position].Name)),
                ShareOfVariance(sums, one => one.FirstOrder[index]),
                ShareOfVariance(sums, one => one.Total[index])
            );

        long evaluations = perReplication * Replications * (groups.Length + 2);
        return new(model, seed, ofFailure, evaluations, groups.Select(IndexOf).Freeze());
    }

    /// <summary>
    /// The error is that of sampling the surrogate, together with the jackknife's error of fitting it.
    /// </summary>
    private static SobolIndices BySurrogate(Model model, long samples, long seed, bool ofFailure)
    {
        const int Parts = 10;
        const int FewSamples = 4096;
        Surrogate surrogate = model.Surrogate(seed);
        SobolIndices whole = Run(surrogate.ToModel(), samples, seed, ofFailure);
        SobolIndices[] refits =
        [
            .. surrogate.Refits(Parts).Select(refit => Run(refit, FewSamples, seed, ofFailure)),
        ];
        Estimate Widened(int index, Func<SobolIndex, Estimate> part)
        {
            Estimate own = part(whole.Indices[index]);
            double variance = Moments
                .Of([.. refits.Select(refit => part(refit.Indices[index]).Value)])
                .Variance;
            double ofFitting = Math.Sqrt(variance) * (Parts - 1) / Math.Sqrt(Parts);
            return Estimate
                .Symmetric(own.Value, double.Hypot(own.StandardError, ofFitting), Parts - 1)
                .WithinZeroAndOne();
        }

        IEnumerable<SobolIndex> indices = whole.Indices.Select(
            (index, place) =>
                new SobolIndex(
                    index.Name,
                    Widened(place, one => one.FirstOrder),
                    Widened(place, one => one.Total)
                )
        );
        return new(model, seed, ofFailure, surrogate.Runs, indices.Freeze(), surrogate);
    }

    /// <summary>A ratio of sums, with the spread of each replication's residual as its error.</summary>
    private static Estimate ShareOfVariance(SobolSums[] sums, Func<SobolSums, double> part)
    {
        double variance = sums.Sum(one => one.Variance);
        double share = sums.Sum(part) / variance;
        double Residual(SobolSums one) => (part(one) - share * one.Variance) * Replications / variance;
        return Intervals.FromSpread(share, [.. sums.Select(Residual)]);
    }

    private static IEnumerable<Warning> ConvergenceWarnings(IEnumerable<SobolIndex> indices, bool isCostly)
    {
        if (
            indices.Any(index =>
                Math.Max(index.FirstOrder.StandardError, index.Total.StandardError) > GoodEnough
            )
        )
        {
            yield return new(
                WarningCode.NotConverged,
                "Some indices have not converged to within 0.05. "
                    + $"Use {(isCostly ? "a larger budget" : "more samples")}."
            );
        }
    }
}
