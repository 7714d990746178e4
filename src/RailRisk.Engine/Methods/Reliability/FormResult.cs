namespace RailRisk;

/// <summary>One input at the design point.</summary>
/// <param name="Input">The input.</param>
/// <param name="Value">Its value in the most likely failure, in its unit.</param>
/// <param name="Alpha">Its weight, from -1 to 1: positive for a resistance and negative for a load, as in the Eurocodes. The squares sum to 1.</param>
public sealed record DesignValue(Input Input, double Value, double Alpha);

/// <summary>A most likely way to fail.</summary>
/// <param name="Beta">Its distance from the medians in standard deviations; negative if the medians themselves fail.</param>
/// <param name="Values">Each random input there.</param>
public sealed record DesignPoint(double Beta, IReadOnlyList<DesignValue> Values);

/// <summary>What the first-order reliability method found. It is an approximation with no error bound: check it with a sampling method.</summary>
public sealed class FormResult
{
    /// <summary>A farther point that adds less than this share of the probability is not worth a warning.</summary>
    private const double NoticeableShare = 0.01;

    internal FormResult(StandardSpace space, int starts)
    {
        if (space.Inputs.FirstOrDefault(input => input.Distribution.IsDiscrete) is { } discrete)
        {
            throw new InvalidInputException(
                $"FORM follows slopes, and {discrete.Name} is discrete, so it has none. Use SubsetSimulation, or a continuous distribution."
            );
        }

        List<SurfacePoint> found = DesignPointSearch.Find(space, (int)Require.Between(starts, 1, 1000));
        Surface = found.FindAll(point =>
            Reliability.Probability(Math.Abs(point.Beta))
            >= NoticeableShare * Reliability.Probability(Math.Abs(found[0].Beta))
        );
        Space = space;
        Evaluations = space.Evaluations;
        DesignPoints = Surface.Select(point => Describe(space, point)).Freeze();
        Warnings = (
            Surface.Count switch
            {
                0 =>
                [
                    "The search for a design point did not converge, so there is no probability. The margin may never reach zero, or may have steps or flat parts. Try SubsetSimulation.",
                ],
                1 => Array.Empty<string>(),
                _ =>
                [
                    $"There are {Surface.Count} design points, with beta {Wording.List(Surface.Take(6).Select(point => Wording.Rounded(point.Beta)))}. The probability counts only the first, so it may be far off. Use ImportanceSampling.",
                ],
            }
        )
            .Concat(Model.Warnings())
            .Freeze();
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

    /// <summary>The evaluations of the model, over all searches.</summary>
    public long Evaluations { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal StandardSpace Space { get; }

    internal IReadOnlyList<SurfacePoint> Surface { get; }

    /// <summary>The reliability index, the probability and any warnings.</summary>
    public override string ToString() =>
        string.Join(
            ' ',
            Converged
                ? Warnings.Prepend(
                    $"FORM: beta {Wording.Rounded(Beta!.Value)}, failure probability {Wording.Rounded(FailureProbability!.Value, 3)}."
                )
                : Warnings
        );

    /// <summary>Alphas are slopes in each input's own score, so with correlated inputs they do not depend on the inputs' order.</summary>
    private static DesignPoint Describe(StandardSpace space, SurfacePoint point)
    {
        const double Step = 1e-5;
        var (values, scores) = space.Locate(point.Scores);
        var apart = new StandardSpace(new(space.Model.Inputs, space.Model.Function, []), "FORM");
        double[] slopes =
            space.Model.Correlations.Count == 0
                ? point.Gradient
                :
                [
                    .. scores
                        .Select(
                            (_, axis) =>
                                apart.Margins([
                                    Vectors.Along(scores, axis, Step),
                                    Vectors.Along(scores, axis, -Step),
                                ])
                        )
                        .Select(ends => ends[0] - ends[1]),
                ];
        return new(
            point.Beta,
            space
                .Inputs.Select(
                    (input, axis) => new DesignValue(input, values[axis], slopes[axis] / Vectors.Norm(slopes))
                )
                .Freeze()
        );
    }
}
