namespace RailRisk;

/// <summary>The elementary effects of one input: changes in the function per unit of that input's probability, in the function's unit.</summary>
/// <param name="Input">The input.</param>
/// <param name="MeanAbsolute">mu*, the mean size of the effects: how much the input matters.</param>
/// <param name="Mean">mu, whose sign gives the direction.</param>
/// <param name="StandardDeviation">sigma, which is large if the effect is curved or depends on other inputs.</param>
public sealed record MorrisEffect(
    Input Input,
    Estimate MeanAbsolute,
    Estimate Mean,
    double StandardDeviation
);

/// <summary>Morris's screening, with Campolongo's mu*.</summary>
public sealed record MorrisScreening
{
    private const int Levels = 8;

    internal MorrisScreening(Model model, int paths, long seed)
    {
        var space = new StandardSpace(model, "Morris screening");
        if (GaussianCopula.Groups(model).Any(group => group.Length > 1))
        {
            throw new InvalidInputException(
                "Morris screening moves one input at a time, which is not valid for correlated inputs. Use SobolIndices, which takes them as a group, or remove the correlation."
            );
        }

        RandomStream stream = RandomStream.FromSeed(seed);
        double[][] effects = Cores.Map((int)Require.Between(paths, 2, 100_000), null, path =>
            Walk(space, stream.Branch(path))
        );
        Effects = space
            .Inputs.Select(
                (input, dimension) =>
                {
                    double[] own = [.. effects.Select(path => path[dimension])];
                    return new MorrisEffect(
                        input,
                        Intervals.MeanOf([.. own.Select(Math.Abs)]),
                        Intervals.MeanOf(own),
                        Math.Sqrt(Moments.Of(own).Variance)
                    );
                }
            )
            .Freeze();
        Model = model;
        Seed = seed;
        Evaluations = space.Evaluations;
    }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>The seed that picked the paths.</summary>
    public long Seed { get; }

    /// <summary>The evaluations of the model.</summary>
    public long Evaluations { get; }

    /// <summary>Each random input, in the model's order.</summary>
    public IReadOnlyList<MorrisEffect> Effects { get; }

    /// <summary>Levels stand at the middles of equal slices of probability, so an unbounded input stays finite. Each step crosses half of them.</summary>
    private static double[] Walk(StandardSpace space, RandomStream stream)
    {
        int count = space.Dimensions;
        int[] start =
        [
            .. Enumerable.Range(0, count).Select(dimension => (int)(Levels * stream.Uniform(dimension))),
        ];
        int[] order = [.. Enumerable.Range(0, count).OrderBy(dimension => stream.Bits(count + dimension))];
        static double Score(int level) => StandardNormal.Quantile((level % Levels + 0.5) / Levels);
        List<double[]> points =
        [
            [.. start.Select(Score)],
        ];
        foreach (int dimension in order)
        {
            points.Add([.. points[^1]]);
            points[^1][dimension] = Score(start[dimension] + Levels / 2);
        }

        double[] margins = space.Margins(points);
        double[] effects = new double[count];
        foreach (var (step, dimension) in order.Index())
        {
            effects[dimension] =
                (margins[step + 1] - margins[step]) / (start[dimension] < Levels / 2 ? 0.5 : -0.5);
        }

        return effects;
    }
}
