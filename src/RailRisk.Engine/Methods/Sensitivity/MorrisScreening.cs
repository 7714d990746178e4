namespace RailRisk;

/// <summary>
/// The elementary effects of one input: changes in the function per unit of that input's probability, in the
/// function's unit.
/// </summary>
/// <param name="Input">The input.</param>
/// <param name="MeanAbsolute">mu*, the mean size of the effects: how much the input matters.</param>
/// <param name="Mean">mu, whose sign gives the direction.</param>
/// <param name="StandardDeviation">
/// sigma, which is large if the effect is curved or depends on other inputs.
/// </param>
public sealed record MorrisEffect(
    Input Input,
    Estimate MeanAbsolute,
    Estimate Mean,
    double StandardDeviation
);

/// <summary>Morris's screening, with Campolongo's mu*.</summary>
public sealed record MorrisScreening : IHasWarnings
{
    private const int Levels = 8;

    private MorrisScreening(Model model, long seed, long evaluations, IEnumerable<MorrisEffect> effects)
    {
        Model = model;
        Seed = seed;
        Evaluations = evaluations;
        Effects = effects.Freeze();
    }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>The seed that picked the paths.</summary>
    public long Seed { get; }

    /// <summary>The evaluations of the model.</summary>
    public long Evaluations { get; }

    /// <summary>Each random input, in the model's order.</summary>
    public IReadOnlyList<MorrisEffect> Effects { get; }

    /// <summary>Reasons to take care with the model's inputs; empty if there are none.</summary>
    public IReadOnlyList<Warning> CodedWarnings => Model.Warnings().Concat(RunWarnings).Freeze();

    private IReadOnlyList<Warning> RunWarnings { get; init; } = FrozenList<Warning>.Empty;

    internal static MorrisScreening Run(Model model, int paths, long seed)
    {
        var space = new StandardSpace(model, "Morris screening");
        if (GaussianCopula.TiesAny(model))
        {
            throw new InvalidInputException(
                "Morris screening moves one input at a time, "
                    + "which is not valid for correlated inputs. "
                    + "Use SobolIndices, which takes them as a group, or remove the correlation."
            );
        }

        Require.Between(paths, 2, 100_000);
        RandomStream stream = RandomStream.FromSeed(seed);
        CostlyRun[] runs = [];
        double[][] effectsByPath;
        if (model.Costly is { } costly)
        {
            int affordable = Math.Max(costly.BudgetFor(space.Dimensions) / (space.Dimensions + 1), 2);
            Path[] chosen =
            [
                .. Enumerable
                    .Range(0, Math.Min(paths, affordable))
                    .Select(path => Path.Draw(space.Dimensions, stream.Branch(path))),
            ];
            runs = costly.Run(
                model,
                [.. chosen.SelectMany(path => path.Points).Select(space.WholePoint)],
                "Screening the inputs",
                isRough: true
            );
            effectsByPath =
            [
                .. chosen.Zip(
                    runs.Select(run => run.Value.Value).Chunk(space.Dimensions + 1),
                    (path, values) => path.Effects(values)
                ),
            ];
        }
        else
        {
            effectsByPath = Cores.Map(paths, null, number =>
            {
                Path path = Path.Draw(space.Dimensions, stream.Branch(number));
                return path.Effects(space.Margins(path.Points));
            });
        }
        MorrisEffect Summary(Input input, int dimension)
        {
            double[] effects = [.. effectsByPath.Select(path => path[dimension])];
            double[] sizes = [.. effects.Select(Math.Abs)];
            return new(
                input,
                Intervals.MeanOf(sizes),
                Intervals.MeanOf(effects),
                Math.Sqrt(Moments.Of(effects).Variance)
            );
        }

        return new(model, seed, space.Evaluations + runs.Length, space.Inputs.Select(Summary))
        {
            RunWarnings = runs.SelectMany(run => run.Warnings).Distinct().Freeze(),
        };
    }

    /// <summary>
    /// Levels stand at the middles of equal slices of probability, so an unbounded input stays finite. Each
    /// step crosses half of them.
    /// </summary>
    private sealed record Path(int[] Start, int[] Order, List<double[]> Points)
    {
        public static Path Draw(int count, RandomStream stream)
        {
            int[] start =
            [
                .. Enumerable.Range(0, count).Select(dimension => (int)(Levels * stream.Uniform(dimension))),
            ];
            int[] order =
            [
                .. Enumerable.Range(0, count).OrderBy(dimension => stream.Bits(count + dimension)),
            ];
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

            return new(start, order, points);
        }

        /// <summary>Of each input, from the function at each point.</summary>
        public double[] Effects(double[] values)
        {
            double[] effects = new double[Order.Length];
            foreach (var (step, dimension) in Order.Index())
            {
                double stepInProbability = Start[dimension] < Levels / 2 ? 0.5 : -0.5;
                effects[dimension] = (values[step + 1] - values[step]) / stepInProbability;
            }

            return effects;
        }
    }
}
