namespace RailRisk;

/// <summary>The result at one point of a sweep.</summary>
/// <param name="At">The value of each variation, in their order.</param>
/// <param name="Response">The failure probability as a fraction, or the mean of a plain quantity.</param>
public sealed record SweepPoint(IReadOnlyList<double> At, Estimate Response);

/// <summary>How a result changes with one or more inputs.</summary>
public sealed record Sweep
{
    private const int MostPoints = 100_000;

    internal Sweep(Model model, IReadOnlyList<Variation> variations, SimulationOptions options)
    {
        Model = model;
        Variations = variations.Freeze();
        Options = options;
        Require.Between(Variations.Count, 1, 4, "The number of inputs to vary");
        if (
            Variations
                .GroupBy(variation => variation.Input.Name)
                .FirstOrDefault(same =>
                    same.Count() > 1
                    && !same.Select(one => one.Aspect == Aspect.Spread).Order().SequenceEqual([false, true])
                ) is
            { } twice
        )
        {
            throw new InvalidInputException(
                $"{twice.Key} is varied twice. Vary it once, or vary its mean and its spread."
            );
        }

        int count = (int)
            Require.Between(
                Variations.Aggregate(1L, (product, variation) => product * variation.Values.Count),
                1,
                MostPoints,
                "The number of points in the sweep"
            );
        FrozenList<double>[] places =
        [
            .. Variations
                .Aggregate<Variation, IEnumerable<double[]>>(
                    [
                        [],
                    ],
                    (starts, variation) =>
                        starts.SelectMany(start =>
                            variation.Values.Select(value => (double[])[.. start, value])
                        )
                )
                .Select(place => place.Freeze()),
        ];

        // A spread is set last, or a mean with the sd in proportion would undo it.
        Model Variant(int point) =>
            Variations
                .Zip(places[point])
                .OrderBy(step => step.First.Aspect)
                .Aggregate(model, (varied, step) => step.First.Apply(varied, step.Second));
        var (responses, warnings) = Responses.Of(count, Variant, options, "Sweeping");
        Points = places.Zip(responses, (at, response) => new SweepPoint(at, response)).Freeze();
        Warnings = warnings;
    }

    /// <summary>The model before any input was varied.</summary>
    public Model Model { get; }

    /// <summary>What was varied.</summary>
    public IReadOnlyList<Variation> Variations { get; }

    /// <summary>The seed, samples and method of every point.</summary>
    public SimulationOptions Options { get; }

    /// <summary>Every combination, with the last variation changing fastest.</summary>
    public IReadOnlyList<SweepPoint> Points { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
