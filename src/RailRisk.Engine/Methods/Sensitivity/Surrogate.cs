namespace RailRisk;

/// <summary>A run that a surrogate was tried on before it had seen it.</summary>
/// <param name="Actual">What the model gave.</param>
/// <param name="Predicted">What the surrogate gave.</param>
public sealed record SurrogateCheck(double Actual, double Predicted);

/// <summary>
/// A quick stand-in for a costly model: a sparse polynomial chaos of its logarithm, or of the quantity itself
/// where that fits better. It is fitted to four fifths of the runs and tried on the rest, and then fitted to
/// them all.
/// </summary>
public sealed class Surrogate : IStudy, IHasWarnings
{
    private const double MostUnexplained = 0.1;

    private readonly Input[] inputs;
    private readonly double[][] points;
    private readonly ResponseSurface surface;

    private Surrogate(Model original, Input[] inputs, double[][] points, CostlyRun[] runs)
    {
        Original = original;
        this.inputs = inputs;
        this.points = points;
        Outcomes = runs;
        (surface, Checks) = FitTo(run => run.Value.Value);
    }

    /// <summary>The model that it stands for.</summary>
    public Model Original { get; }

    /// <summary>How often that was run.</summary>
    public int Runs => points.Length;

    /// <summary>Whether the polynomial is of the logarithm.</summary>
    public bool IsLogarithmic => surface.IsLogarithmic;

    /// <summary>The runs that it was tried on.</summary>
    public IReadOnlyList<SurrogateCheck> Checks { get; }

    /// <summary>
    /// Its root mean square miss on those: in the logarithm, which is about a relative error; or else in the
    /// model's unit.
    /// </summary>
    public double Error =>
        Math.Sqrt(
            Checks.Average(check =>
                Elementary.Square(surface.Scaled(check.Predicted) - surface.Scaled(check.Actual))
            )
        );

    /// <summary>The square of that, as a share of the variance of all the runs.</summary>
    public double Unexplained =>
        Moments.Of([.. Outcomes.Select(run => surface.Scaled(run.Value.Value))]).Variance
            is > 1e-24
                and var variance
            ? Error * Error / variance
            : 0;

    /// <summary>Reasons to take care with it, and with the runs behind it.</summary>
    public IReadOnlyList<Warning> CodedWarnings =>
        Outcomes.SelectMany(run => run.Warnings).Distinct().Concat(FitWarnings()).Freeze();

    internal CostlyRun[] Outcomes { get; }

    internal IReadOnlyList<Input> Inputs => inputs;

    /// <summary>A model of the inputs that vary, which any method can run millions of times.</summary>
    public Model ToModel() => ModelOf(surface);

    /// <summary>Its runs and its error.</summary>
    public override string ToString()
    {
        string miss = IsLogarithmic
            ? Wording.Percent(Math.Exp(Error) - 1, 2)
            : $"{Wording.Rounded(Error, 2)} {Original.Outputs[0].Unit}".TrimEnd();
        return $"A surrogate from {Runs} runs. "
            + $"On {Checks.Count} that it had not seen, it missed by about {miss}, "
            + $"which is {Wording.Percent(Unexplained, 2)} of the variance.";
    }

    /// <summary>Runs a model at evenly spread points of some of its inputs. The others rest.</summary>
    internal static Surrogate Fit(Model model, Input[] varied, long seed)
    {
        Require.Between(varied.Length, 1, 100, "The number of inputs that vary in a surrogate");
        Model costly = model.IsCostly ? model : model.AsCostly();
        int runs = costly.Costly!.BudgetFor(varied.Length);
        int unseen = UnseenOf(runs);
        var sampled = new Model(varied, model.Function, CorrelationsAmong(varied, model));
        double[][] points =
        [
            .. Spread(sampled, seed, replication: 0, runs - unseen),
            .. Spread(sampled, seed, replication: 1, unseen),
        ];

        double[] Whole(double[] point)
        {
            double[] whole = model.RestingPoint;
            foreach (var (input, value) in varied.Zip(point))
            {
                whole[model.PositionOf(input.Name)] = value;
            }

            return whole;
        }

        return new(
            model,
            varied,
            points,
            costly.Costly.Run(costly, [.. points.Select(Whole)], $"Making {runs} runs", isRough: true)
        );
    }

    /// <summary>
    /// A surface of anything else that the runs gave, and how it did on those that were kept from it.
    /// </summary>
    internal (ResponseSurface Surface, FrozenList<SurrogateCheck> Checks) FitTo(
        Func<CostlyRun, double> quantity
    )
    {
        double[] values = Array.ConvertAll(Outcomes, run => quantity(run));
        int seen = Runs - UnseenOf(Runs);
        Distribution[] distributions = [.. inputs.Select(input => input.Distribution)];
        ResponseSurface Fitted(int count) =>
            ResponseSurface.Fit(
                distributions,
                points[..count],
                values[..count],
                Original.Costly?.IsLogarithmic == true
            );
        ResponseSurface trial = Fitted(seen);
        return (
            Fitted(Runs),
            points[seen..]
                .Zip(values[seen..], (point, value) => new SurrogateCheck(value, trial.At(point)))
                .Freeze()
        );
    }

    /// <summary>With a band of twice its error.</summary>
    internal Estimate At(double[] point)
    {
        double value = surface.At(point);
        double error = Error;
        return IsLogarithmic && value > 0
            ? Estimate.Positive(value, error * value)
            : Estimate.Symmetric(value, IsLogarithmic ? 0 : error);
    }

    /// <summary>
    /// Fitted again with a tenth of the runs left out, each tenth in turn. Their spread is the jackknife's
    /// error.
    /// </summary>
    internal IEnumerable<Model> Refits(int count)
    {
        for (int part = 0; part < count; part++)
        {
            int[] kept = [.. Enumerable.Range(0, Runs).Where(run => run % count != part)];
            yield return ModelOf(
                surface.Refit(
                    [.. kept.Select(run => points[run])],
                    [.. kept.Select(run => Outcomes[run].Value.Value)]
                )
            );
        }
    }

    private static int UnseenOf(int runs) => Math.Max(runs / 5, 3);

    private static IEnumerable<RankCorrelation> CorrelationsAmong(Input[] inputs, Model model) =>
        model.Correlations.Where(pair =>
            inputs.Count(input => input.Name == pair.First || input.Name == pair.Second) == 2
        );

    private static IEnumerable<double[]> Spread(Model model, long seed, int replication, int count)
    {
        var sampler = new InputSampler(model, new SobolDesign(RandomStream.FromSeed(seed).Branch(-7)));
        var block = new Block(model);
        for (int run = 0; run < count; run++)
        {
            if (run % Block.Capacity == 0)
            {
                sampler.Fill(block, replication, run);
            }

            yield return [.. model.Inputs.Select((_, input) => block.Value(input, run % Block.Capacity))];
        }
    }

    private Model ModelOf(ResponseSurface fitted) =>
        new(
            inputs,
            new SurfaceFunction(fitted, inputs.Length, Original.Outputs[0])
            {
                FailureName = Original.Function.FailureName,
            },
            CorrelationsAmong(inputs, Original)
        );

    private IEnumerable<Warning> FitWarnings()
    {
        if (Unexplained > MostUnexplained)
        {
            yield return new(
                WarningCode.SurrogatePoor,
                $"The surrogate is poor: it leaves {Wording.Percent(Unexplained, 2)} of the "
                    + "variance unexplained. Give it a larger budget, or narrow the ranges."
            );
        }
    }

    private sealed record SurfaceFunction(ResponseSurface Surface, int Inputs, Output Output)
        : ModelFunction(new FrozenList<Output>([Output]))
    {
        [MethodImpl(Lanes.Hot)]
        public override void Evaluate(Block block)
        {
            double[] point = new double[Inputs];
            for (int row = 0; row < block.Count; row++)
            {
                for (int input = 0; input < point.Length; input++)
                {
                    point[input] = block.Value(input, row);
                }

                block.Output(0)[row] = Surface.At(point);
            }
        }
    }
}
