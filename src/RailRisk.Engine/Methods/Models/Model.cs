namespace RailRisk;

/// <summary>
/// Named inputs, each fixed or a distribution, and a function of them. The function gives a margin:
/// a sample fails when it is below zero.
/// </summary>
/// <example><code>
/// var required = new Input("Required time", new Normal(600, 100), "s");
/// var available = new Input("Available time", new Normal(900, 150), "s");
/// var model = new Model([required, available], x => x[available] - x[required], unit: "s");
/// </code></example>
public sealed record Model : IStudy
{
    /// <summary>The most inputs that a model may have.</summary>
    internal const int MostInputs = 1000;

    /// <summary>A model of your own.</summary>
    /// <param name="inputs">Every input that the function reads; at most 1,000.</param>
    /// <param name="function">
    /// The margin of one sample. It runs on several threads at once, so it must not change shared variables.
    /// </param>
    /// <param name="name">What the function gives, for tables and charts.</param>
    /// <param name="unit">The unit of what it gives.</param>
    public Model(
        IEnumerable<Input> inputs,
        Func<Sample, double> function,
        string name = "Margin",
        string unit = ""
    )
        : this(new LambdaFunction(function, inputs.Freeze(), new(name, unit))) { }

    internal Model(
        IEnumerable<Input> inputs,
        ModelFunction function,
        IEnumerable<RankCorrelation> correlations
    )
    {
        Inputs = inputs.Freeze();
        Function = function;
        Correlations = correlations.Freeze();
        Require.Between(Inputs.Count, 1, MostInputs, "The number of inputs");
        foreach (Input input in Inputs)
        {
            input.RequireInRange();
        }

        RequireValidCorrelations();
    }

    private Model(LambdaFunction function)
        : this(function.Inputs, function, []) { }

    /// <summary>The inputs, in the order given.</summary>
    public IReadOnlyList<Input> Inputs { get; }

    /// <summary>The rank correlations between inputs. Pairs not listed are independent.</summary>
    public IReadOnlyList<RankCorrelation> Correlations { get; }

    /// <summary>Whether methods count its runs. See <see cref="AsCostly"/>.</summary>
    public bool IsCostly => Function is CostlyFunction;

    internal ModelFunction Function { get; }

    internal IReadOnlyList<Output> Outputs => Function.Outputs;

    internal bool CanFail => Function.FailureName is not null;

    /// <summary>What sweeps follow: the failure probability, or the mean of a plain quantity.</summary>
    internal string ResponseName =>
        Function.FailureName ?? (IsCostly ? Outputs[0].Label : $"Mean of {Outputs[0].Label}");

    internal CostlyFunction? Costly => Function as CostlyFunction;

    /// <summary>The point at which a costly model is run as it stands.</summary>
    internal double[] RestingPoint => [.. Inputs.Select(input => input.Resting)];

    /// <summary>The positions of the inputs that vary.</summary>
    internal int[] RandomPositions =>
        [.. Enumerable.Range(0, Inputs.Count).Where(index => Inputs[index].Distribution.IsRandom)];

    /// <summary>The input with this name.</summary>
    public Input this[string name] => Inputs[PositionOf(name)];

    /// <summary>
    /// The same model as a plain quantity that cannot fail. Simulations, sweeps and tornadoes then follow its
    /// mean.
    /// </summary>
    public Model AsQuantity() => new(Inputs, Function with { FailureName = null }, Correlations);

    /// <summary>
    /// The same model, declared to be slow. A tornado or a sweep then follows its function itself, with one
    /// run for each point and the other inputs at their nominal values. Sobol indices and large sweeps go
    /// through a surrogate.
    /// </summary>
    /// <param name="budget">
    /// The most runs for a surrogate or a screening, from 10 to 5,000. If not given, 12 for each input, and
    /// at least 30.
    /// </param>
    public Model AsCostly(int? budget = null)
    {
        CostlyFunction costly = Costly ?? new DeclaredCostly(Function) { FailureName = Function.FailureName };
        return new(Inputs, costly with { Budget = CheckedBudget(budget) }, Correlations);
    }

    /// <summary>A model of your own that gives a plain quantity, and cannot fail.</summary>
    /// <param name="inputs">Every input that the function reads; at most 1,000.</param>
    /// <param name="function">The quantity for one sample. It runs on several threads at once.</param>
    /// <param name="name">What it gives, for tables and charts.</param>
    /// <param name="unit">The unit of that.</param>
    public static Model Quantity(
        IEnumerable<Input> inputs,
        Func<Sample, double> function,
        string name = "Result",
        string unit = ""
    ) => new Model(inputs, function, name, unit).AsQuantity();

    /// <summary>The same model with another number or distribution for one input.</summary>
    public Model With(Input input, Distribution distribution)
    {
        Input changed = Inputs[PositionOf(input.Name)] with { Distribution = distribution };
        return new(
            Inputs.Select(other => other.Name == input.Name ? changed : other),
            Function,
            Correlations
        );
    }

    /// <summary>
    /// The same model with every input but the given ones fixed at its <see cref="Distribution.Nominal"/>
    /// value.
    /// </summary>
    public Model OnlyRandom(params Input[] inputs)
    {
        HashSet<int> kept = [.. inputs.Select(input => PositionOf(input.Name))];
        return new(
            Inputs.Select(
                (input, position) =>
                    kept.Contains(position) ? input : input with { Distribution = input.Distribution.Nominal }
            ),
            Function,
            Correlations
        );
    }

    /// <summary>The same model with a rank correlation, from -1 to 1, between two inputs.</summary>
    public Model Correlate(Input first, Input second, double rank) =>
        new(
            Inputs,
            Function,
            [
                .. Correlations.Where(pair => !pair.Joins(first.Name, second.Name)),
                new(first.Name, second.Name, rank),
            ]
        );

    Model IStudy.ToModel() => this;

    internal static int? CheckedBudget(int? budget) =>
        budget is { } runs ? (int)Require.Between(runs, 10, 5000, "The budget of runs") : null;

    /// <summary>As sweeps and tornadoes follow it: one run cannot give a probability.</summary>
    internal Model AsFollowed() => IsCostly ? AsQuantity() : this;

    internal int PositionOf(string name)
    {
        for (int position = 0; position < Inputs.Count; position++)
        {
            if (Inputs[position].Name == name)
            {
                return position;
            }
        }

        throw new InvalidInputException(
            $"'{name}' is not an input of this "
                + $"model.{Spelling.Suggest(name, Inputs.Select(input => input.Name))} Its inputs are "
                + $"{Wording.List(Inputs.Take(30).Select(input => $"'{input.Name}'"))}."
        );
    }

    /// <summary>What a reader of any result should know about the inputs.</summary>
    internal IEnumerable<Warning> Warnings() =>
        [
            .. Function.Warnings,
            .. Inputs.SelectMany(input => input.RangeWarnings()),
            .. CorrelationWarnings(),
        ];

    /// <summary>Computes the outputs of a block, and refuses any that is not a finite number.</summary>
    [MethodImpl(Lanes.Hot)]
    internal void Evaluate(Block block)
    {
        Function.Evaluate(block);
        for (int output = 0; output < Outputs.Count; output++)
        {
            Span<double> values = block.Output(output);
            values[block.Count..].Clear();

            // Infinity or NaN times zero is NaN, and any finite number times zero is zero.
            Doubles probe = Doubles.Zero;
            foreach (Doubles value in Lanes.Of(values))
            {
                probe |= value * Doubles.Zero;
            }

            if (!Vector512.EqualsAll(probe, Doubles.Zero))
            {
                throw NotFinite(block, output);
            }
        }
    }

    private InvalidInputException NotFinite(Block block, int output)
    {
        double[] values = block.Output(output).ToArray();
        int row = Array.FindIndex(values, value => !double.IsFinite(value));
        string at = Wording.List(
            Inputs
                .Take(20)
                .Select(
                    (input, position) => $"{input.Name} = {Wording.Rounded(block.Value(position, row), 6)}"
                )
        );
        return new(
            $"{Outputs[output].Name} is {Wording.Exact(values[row])} at {at}. "
                + "Truncate the input that causes it, or handle that case in the function."
        );
    }

    private IEnumerable<Warning> CorrelationWarnings()
    {
        IEnumerable<Input> correlated = Correlations
            .SelectMany(pair => new[] { pair.First, pair.Second })
            .Distinct()
            .Select(name => this[name]);
        foreach (Input input in correlated.Where(input => input.Distribution.IsDiscrete))
        {
            yield return input.Distribution.IsRandom
                ? new(
                    WarningCode.CorrelationWeakened,
                    $"{input.Name} is discrete, and its ties make its rank correlation weaker than asked."
                )
                : new(
                    WarningCode.CorrelationIgnored,
                    $"{input.Name} is fixed, so its correlation has no effect."
                );
        }
    }

    private void RequireValidCorrelations()
    {
        HashSet<(int, int)> seen = [];
        foreach (var (first, second, coefficient) in Correlations)
        {
            InvalidInputException Refusal(string fault) =>
                new($"The rank correlation of {first} and {second} {fault}");
            int one = PositionOf(first);
            int other = PositionOf(second);
            if (one == other)
            {
                throw Refusal("joins an input to itself. Name two different inputs.");
            }

            if (!seen.Add((Math.Min(one, other), Math.Max(one, other))))
            {
                throw Refusal("is given twice. Keep one.");
            }

            if (coefficient is not (>= -1 and <= 1))
            {
                throw Refusal($"is {Wording.Exact(coefficient)}. Give a number from -1 to 1.");
            }
        }
    }
}
