namespace RailRisk;

/// <summary>One input at the design point.</summary>
/// <param name="Input">The input.</param>
/// <param name="Value">Its value in the most likely failure, in its unit.</param>
/// <param name="Alpha">
/// Its weight, from -1 to 1: positive for a resistance and negative for a load, as in the Eurocodes. The
/// squares sum to 1.
/// </param>
public sealed record DesignValue(Input Input, double Value, double Alpha);

/// <summary>A most likely way to fail.</summary>
/// <param name="Beta">
/// Its distance from the medians in standard deviations; negative if the medians themselves fail.
/// </param>
/// <param name="Values">Each random input there.</param>
public sealed record DesignPoint(double Beta, IReadOnlyList<DesignValue> Values);

/// <summary>
/// What the first-order reliability method found. It is an approximation with no error bound, so a small
/// sample checks it.
/// </summary>
public sealed class FormResult : IHasWarnings
{
    /// <summary>
    /// A farther point that adds less than this share of the probability is not worth a warning.
    /// </summary>
    private const double NoticeableShare = 0.01;

    private FormResult(StandardSpace space, List<SurfacePoint> surface, bool isChecked)
    {
        Space = space;
        Surface = surface;
        IsChecked = isChecked && surface.Count > 0;
        SampledProbability = IsChecked ? RareEventSampling.Roughly(space, surface)?.WithinZeroAndOne() : null;
        Evaluations = space.Evaluations;
        DesignPoints = surface.Select(point => Describe(space, point)).Freeze();
        CodedWarnings = WarningsFor("FORM", FailureProbability).Freeze();
    }

    /// <summary>The model.</summary>
    public Model Model => Space.Model;

    /// <summary>Whether a design point was found.</summary>
    public bool Converged => DesignPoints.Count > 0;

    /// <summary>The reliability index, with its sign; null if the search failed.</summary>
    public double? Beta => Converged ? DesignPoints[0].Beta : null;

    /// <summary>The probability beyond the flat surface, as a fraction; null if the search failed.</summary>
    public double? FailureProbability => Beta is { } beta ? Reliability.Probability(beta) : null;

    /// <summary>The design point, and then any others that matter.</summary>
    public IReadOnlyList<DesignPoint> DesignPoints { get; }

    /// <summary>
    /// The failure probability by the small sample that checks the result, as a fraction; null if none was
    /// taken.
    /// </summary>
    public Estimate? SampledProbability { get; }

    /// <summary>The evaluations of the model, over all searches and the check.</summary>
    public long Evaluations { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    internal StandardSpace Space { get; }

    internal IReadOnlyList<SurfacePoint> Surface { get; }

    /// <summary>Null if the search failed.</summary>
    internal string? Headline =>
        Beta is { } beta
            ? $"FORM: beta {Wording.Rounded(beta)}, "
                + $"failure probability {Wording.Rounded(Reliability.Probability(beta), 3)}"
            : null;

    private bool IsChecked { get; }

    /// <summary>The reliability index, the probability and any warnings.</summary>
    public override string ToString() =>
        string.Join(' ', Converged ? Warnings.Prepend($"{Headline}.") : Warnings);

    /// <summary>Searches from so many starts, and keeps the design points that matter.</summary>
    internal static FormResult Search(StandardSpace space, int starts, bool isChecked)
    {
        if (space.Inputs.FirstOrDefault(input => input.Distribution.IsDiscrete) is { } discrete)
        {
            throw new InvalidInputException(
                $"FORM follows slopes, and {discrete.Name} is discrete, so it has none. "
                    + "Use SubsetSimulation, or a continuous distribution."
            );
        }

        List<SurfacePoint> found = DesignPointSearch.Find(space, (int)Require.Between(starts, 1, 1000));
        return new(space, found.FindAll(point => point.Tail >= NoticeableShare * found[0].Tail), isChecked);
    }

    /// <summary>Those of the search and the model, and of the check against a method's probability.</summary>
    internal IEnumerable<Warning> WarningsFor(string method, double? probability) =>
        SearchWarnings().Concat(CheckWarnings(method, probability)).Concat(Model.Warnings());

    /// <summary>
    /// Alphas are slopes in each input's own score, so with correlated inputs they do not depend on the
    /// inputs' order.
    /// </summary>
    private static DesignPoint Describe(StandardSpace space, SurfacePoint point)
    {
        var (values, scores) = space.Locate(point.Scores);
        double[] slopes =
            space.Model.Correlations.Count == 0 ? point.Gradient : SlopesIfIndependent(space.Model, scores);
        double steepness = Vectors.Norm(slopes);
        return new(
            point.Beta,
            space
                .Inputs.Select(
                    (input, axis) => new DesignValue(input, values[axis], slopes[axis] / steepness)
                )
                .Freeze()
        );
    }

    /// <summary>To a common factor.</summary>
    private static double[] SlopesIfIndependent(Model model, double[] scores)
    {
        const double Step = 1e-5;
        var independent = new StandardSpace(new(model.Inputs, model.Function, correlations: []), "FORM");
        double Slope(int axis)
        {
            double[] ends = independent.Margins([
                Vectors.Along(scores, axis, Step),
                Vectors.Along(scores, axis, -Step),
            ]);
            return ends[0] - ends[1];
        }

        return [.. Enumerable.Range(0, scores.Length).Select(Slope)];
    }

    private IEnumerable<Warning> CheckWarnings(string method, double? probability)
    {
        const double MostFactor = 2;

        // Within this factor the sample's own error is not held against the method.
        const double QuietFactor = 1.7;
        if (!IsChecked || probability is not { } approximate)
        {
            yield break;
        }

        if (SampledProbability is not { } sampled)
        {
            yield return new(
                WarningCode.ApproximationOff,
                $"{method} could not be checked by a sample, "
                    + "since the model is not defined for some values of its inputs. It may be far off."
            );
            yield break;
        }

        double FactorFrom(double value) => Math.Max(value / approximate, approximate / value);
        double factorAtWorst = Math.Max(FactorFrom(sampled.Lower), FactorFrom(sampled.Upper));
        if (FactorFrom(sampled.Value) > QuietFactor && factorAtWorst > MostFactor)
        {
            string side = approximate < sampled.Value ? "low" : "high";
            string factor =
                sampled.Value > 0
                    ? $" by a factor of about {Wording.Rounded(FactorFrom(sampled.Value), 2)}"
                    : "";
            yield return new(
                WarningCode.ApproximationOff,
                $"{method} is too {side}{factor}: a small sample gives {sampled}. Use ImportanceSampling."
            );
        }
    }

    private IEnumerable<Warning> SearchWarnings()
    {
        if (Surface.Count == 0)
        {
            yield return new(
                WarningCode.NotConverged,
                "The search for a design point did not converge, so there is no probability. "
                    + "The margin may never reach zero, or may have steps or flat parts. "
                    + "Try SubsetSimulation."
            );
        }

        if (Surface.Count > 1)
        {
            string betas = Wording.List(Surface.Take(6).Select(point => Wording.Rounded(point.Beta)));
            yield return new(
                WarningCode.SeveralDesignPoints,
                $"There are {Surface.Count} design points, with beta {betas}. "
                    + "The probability counts only the first, so it may be far off. "
                    + "Use ImportanceSampling."
            );
        }
    }
}
