namespace RailRisk;

/// <summary>Tables and charts of a model and its simulation.</summary>
public static class SimulationViews
{
    private const int Bins = 70;

    /// <summary>The model's inputs.</summary>
    public static Table ToTable(this Model model) => Inputs(model, $"Inputs of: {model.Outputs[0].Name}");

    /// <summary>The failure probability and the mean of the model's function.</summary>
    public static Table ToTable(this SimulationResult result) =>
        result.Model.CanFail
            ? Summary(
                "",
                result,
                [
                    (result.Model.ResponseName, result.FailureProbability),
                    ($"Mean of {result.Margin.Label}", result.Margin.Mean),
                ]
            )
            : Statistics(result.Margin).Note(Describe(result)).Warn(result.CodedWarnings);

    /// <summary>The failure probability in each independent replication.</summary>
    public static Table ReplicationTable(this SimulationResult result) =>
        Table
            .From(result.Replications.Index())
            .Column("Replication", row => row.Index + 1)
            .PercentColumn("Probability", row => row.Item)
            .Note(Describe(result));

    /// <summary>The distribution of the model's function. The part below zero fails.</summary>
    public static Figure Chart(this SimulationResult result) =>
        result.Model.CanFail ? result.Margin.Chart().MarkX(0, "fails to the left") : result.Margin.Chart();

    /// <summary>The estimate and its 95 % interval as the samples grow.</summary>
    public static Figure ConvergenceChart(this SimulationResult result) =>
        new Figure("Samples", ResponseTitle(result.Model))
            .WithXAxis(log: true)
            .Line(
                Describe(result.Options.Method),
                result.Convergence.Select(point => (double)point.Samples),
                result.Convergence.Select(point => Shown(result.Model, point.Estimate))
            );

    /// <summary>The mean and the main percentiles.</summary>
    public static Table ToTable(this SampledQuantity quantity) => Statistics(quantity);

    /// <summary>A probability is shown in %.</summary>
    internal static string ResponseTitle(Model model) =>
        model.CanFail ? $"{model.ResponseName} (%)" : model.ResponseName;

    internal static Estimate Shown(Model model, Estimate response) =>
        model.CanFail ? response.Scaled(100) : response;

    internal static Table<(string Name, Estimate Value)> Statistics(
        SampledQuantity quantity,
        string title = "",
        double least = double.NegativeInfinity
    )
    {
        Estimate[] quantiles =
        [
            .. quantity
                .Quantiles(0.05, 0.5, 0.95)
                .Select(one => one with { Lower = Math.Max(one.Lower, least) }),
        ];
        return Table
            .From<(string Name, Estimate Value)>(
                [
                    ("Mean", quantity.Mean),
                    ("5th percentile", quantiles[0]),
                    ("Median", quantiles[1]),
                    ("95th percentile", quantiles[2]),
                ],
                title
            )
            .Column("Statistic", row => row.Name)
            .Column(quantity.Label, row => row.Value)
            .Note($"Percentiles are from {Wording.Count(quantity.Values.Count, "sample")}.");
    }

    /// <summary>A histogram of the kept samples, as a density.</summary>
    public static Figure Chart(this SampledQuantity quantity) => Densities(quantity.Label, quantity);

    internal static Table<Input> Inputs(Model model, string title)
    {
        static double? Percentile(Input input, double share) =>
            input.Distribution.IsRandom ? input.Distribution.Quantile(share) : null;
        static string Sentence(RankCorrelation pair) =>
            $"{pair.First} and {pair.Second} have rank correlation {Wording.Rounded(pair.Coefficient)}.";
        return Table
            .From(model.Inputs, title)
            .Column("Input", input => input.Label)
            .Column("Value or distribution", input => input.Distribution.ToString())
            .Column("5th percentile", input => Percentile(input, 0.05), 3)
            .Column("95th percentile", input => Percentile(input, 0.95), 3)
            .WithNotes(model.Correlations.Select(Sentence))
            .Warn(model.Warnings());
    }

    internal static Table Summary(
        string title,
        SimulationResult result,
        (string Name, Estimate Value)[] rows
    ) =>
        Table
            .From(rows, title)
            .Column("Quantity", row => row.Name)
            .Column("Estimate", row => row.Value)
            .Note(Describe(result))
            .Warn(result.CodedWarnings);

    /// <summary>
    /// Histograms on shared bins. The outer 0.2 % at each end is left out, or a long tail would squeeze the
    /// rest.
    /// </summary>
    internal static Figure Densities(string axis, params SampledQuantity[] quantities)
    {
        Estimate[][] ends = [.. quantities.Select(quantity => quantity.Quantiles(0.002, 0.998))];
        double from = ends.Min(pair => pair[0].Value);
        double to = ends.Max(pair => pair[1].Value);
        var figure = new Figure(
            axis,
            quantities[0].Unit.Length > 0
                ? $"Probability density (per {quantities[0].Unit})"
                : "Probability density"
        ).WithYAxis(min: 0);
        foreach (SampledQuantity quantity in quantities)
        {
            bool hasSpread = quantity.StandardDeviation > 0 && to > from;
            double mean = quantity.Mean.Value;
            figure = hasSpread
                ? figure.Add(Outline(quantity, from, to))
                : figure.Points(quantity.Name, [mean], [0.0]).MarkX(mean, quantity.Name);
        }

        return figure;
    }

    internal static string Describe(SimulationResult result) =>
        result.Model.RandomPositions.Length == 0
            ? "No input is random, so the answer is exact."
            : Describe(result.Options, result.Samples);

    internal static string Describe(SimulationOptions options, long samples, string each = "") =>
        $"{Wording.Count(samples)} {Describe(options.Method)} samples{each}, seed {options.Seed}.";

    private static string Describe(SamplingMethod method) =>
        method switch
        {
            SamplingMethod.LatinHypercube => "Latin hypercube",
            SamplingMethod.Sobol => "Sobol",
            _ => "Monte Carlo",
        };

    private static Curve Outline(SampledQuantity quantity, double from, double to)
    {
        double width = (to - from) / Bins;
        double[] density = new double[Bins];
        foreach (double value in quantity.Values.Where(value => value >= from && value <= to))
        {
            density[Math.Min((int)((value - from) / width), Bins - 1)] += 1 / (width * quantity.Values.Count);
        }

        return new(quantity.Name, Steps.Even(from + width / 2, to - width / 2, Bins), density)
        {
            Style = CurveStyle.Area,
        };
    }
}
