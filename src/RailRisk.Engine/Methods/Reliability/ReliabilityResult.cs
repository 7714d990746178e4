namespace RailRisk;

/// <summary>A failure probability from integration or from a sampling method for rare events.</summary>
public sealed record ReliabilityResult : IHasWarnings
{
    internal ReliabilityResult(
        string method,
        StandardSpace space,
        Estimate probability,
        long? seed,
        Warning? trouble,
        Warning? remark = null
    )
    {
        Method = method;
        Model = space.Model;
        Evaluations = space.Evaluations;
        Seed = seed;
        Converged = trouble is null;
        FailureProbability = probability.WithinZeroAndOne();
        CodedWarnings = new[] { trouble, remark }.OfType<Warning>().Concat(Model.Warnings()).Freeze();
    }

    /// <summary>The name of the method.</summary>
    public string Method { get; }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>
    /// The probability that the margin is below zero, as a fraction. For integration, the interval is the
    /// change at the last refinement.
    /// </summary>
    public Estimate FailureProbability { get; }

    /// <summary>The reliability index of that probability.</summary>
    public double Beta => Reliability.Beta(FailureProbability.Value);

    /// <summary>The evaluations of the model, searches included.</summary>
    public long Evaluations { get; }

    /// <summary>The seed; null for integration.</summary>
    public long? Seed { get; }

    /// <summary>
    /// False if the method stopped short, or failed its check. The first warning then says why.
    /// </summary>
    public bool Converged { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    /// <summary>The failure probability and any warnings.</summary>
    public override string ToString() =>
        string.Join(' ', [$"{Method}: failure probability {FailureProbability}.", .. Warnings]);
}
