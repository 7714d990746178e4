namespace RailRisk;

/// <summary>The result at one point of a sweep.</summary>
/// <param name="At">The value of each variation, in their order.</param>
/// <param name="Response">The failure probability as a fraction, or the mean of a plain quantity.</param>
public sealed record SweepPoint(IReadOnlyList<double> At, Estimate Response)
{
    /// <summary>
    /// For an assessment, the risk over its limit, which is above 1 where it is intolerable. Otherwise null.
    /// </summary>
    public double? OverLimit { get; init; }
}

/// <summary>How a result changes with one or more inputs.</summary>
public sealed record Sweep : IHasWarnings
{
    private const int MostPoints = 100_000;

    private Sweep(
        Model model,
        IReadOnlyList<Variation> variations,
        SimulationOptions options,
        IEnumerable<SweepPoint> points,
        IReadOnlyList<Warning> warnings
    )
    {
        Model = model;
        Variations = variations;
        Options = options;
        Points = points.Freeze();
        CodedWarnings = warnings;
    }

    /// <summary>The model before any input was varied.</summary>
    public Model Model { get; }

    /// <summary>What was varied.</summary>
    public IReadOnlyList<Variation> Variations { get; }

    /// <summary>The seed, samples and method of every point.</summary>
    public SimulationOptions Options { get; }

    /// <summary>Every combination, with the last variation changing fastest.</summary>
    public IReadOnlyList<SweepPoint> Points { get; }

    /// <summary>
    /// What the points come from, if the model is too costly to run at them all; otherwise null.
    /// </summary>
    public Surrogate? Surrogate { get; private init; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    internal static Sweep Run(Model model, FrozenList<Variation> variations, SimulationOptions options)
    {
        RequireSweepable(variations);
        FrozenList<double>[] places = Combinations(variations);

        // A spread is set last, or a mean with the sd in proportion would undo it.
        Model VariantAt(int point) =>
            variations
                .Zip(places[point], (variation, value) => (variation, value))
                .OrderBy(step => step.variation.Aspect)
                .Aggregate(model, (varied, step) => step.variation.Apply(varied, step.value));

        if (model.Costly is { } costly && places.Length > costly.BudgetFor(variations.Count))
        {
            return BySurrogate(
                model,
                variations,
                options,
                [.. places.Select((at, point) => (at, VariantAt(point).RestingPoint))]
            );
        }

        Responses found = Responses.Of(places.Length, VariantAt, options, "Sweeping");
        SweepPoint PointAt(FrozenList<double> at, int index) =>
            new(at, found.Values[index]) { OverLimit = found.OverLimit.ElementAtOrDefault(index) };
        return new(model, variations, options, places.Select(PointAt), found.Warnings);
    }

    /// <summary>Each varied input is spread evenly between the values that the sweep gives it.</summary>
    private static Sweep BySurrogate(
        Model model,
        FrozenList<Variation> variations,
        SimulationOptions options,
        (FrozenList<double> At, double[] Inputs)[] places
    )
    {
        int[] varied = [.. variations.Select(variation => model.PositionOf(variation.Input.Name)).Distinct()];
        Input Spanning(int input) =>
            model.Inputs[input] with
            {
                Distribution = new Uniform(
                    places.Min(place => place.Inputs[input]),
                    places.Max(place => place.Inputs[input])
                ),
            };
        Surrogate surrogate = Surrogate.Fit(model, [.. varied.Select(Spanning)], options.Seed);
        ResponseSurface? overLimit = surrogate.Outcomes.All(run => run.OverLimit is not null)
            ? surrogate.FitTo(run => run.OverLimit!.Value).Surface
            : null;
        SweepPoint PointAt(FrozenList<double> at, double[] inputs)
        {
            double[] point = Array.ConvertAll(varied, input => inputs[input]);
            return new(at, surrogate.At(point)) { OverLimit = overLimit?.At(point) };
        }

        return new(
            model,
            variations,
            options,
            places.Select(place => PointAt(place.At, place.Inputs)),
            surrogate.CodedWarnings
        )
        {
            Surrogate = surrogate,
        };
    }

    private static void RequireSweepable(FrozenList<Variation> variations)
    {
        Require.Between(variations.Count, 1, 4, "The number of inputs to vary");
        foreach (IGrouping<string, Variation> same in variations.GroupBy(variation => variation.Input.Name))
        {
            int spreads = same.Count(variation => variation.Aspect == Aspect.Spread);
            if (spreads > 1 || same.Count() - spreads > 1)
            {
                throw new InvalidInputException(
                    $"{same.Key} is varied twice. Vary it once, or vary its mean and its spread."
                );
            }
        }

        long points = variations.Aggregate(1L, (product, variation) => product * variation.Values.Count);
        Require.Between(points, 1, MostPoints, "The number of points in the sweep");
    }

    private static FrozenList<double>[] Combinations(IReadOnlyList<Variation> variations) =>
        [
            .. Grid.Points([.. variations.Select(variation => variation.Values)])
                .Select(point => point.Freeze()),
        ];
}
