namespace RailRisk;

/// <summary>The outcome of one draw of a study's uncertain inputs.</summary>
internal sealed record World(double RiskIndex, FnCurve Curve, RiskZone Zone, IReadOnlyList<Warning> Warnings);

/// <summary>
/// Draws what is not known about a study as a Latin hypercube, and assesses each draw on the same fires and
/// people.
/// </summary>
internal sealed class UncertainWorlds
{
    // Where each input stands. The tree's probabilities follow the rate.
    private const int FireSize = 0;
    private const int WalkingSpeed = 1;
    private const int Rate = 2;

    /// <summary>Evacuations of each incident, where each draw needs its own.</summary>
    private const int FewSamples = 8;

    private const double WellExplained = 0.7;

    private readonly AssessmentStudy study;
    private readonly EventTree tree;
    private readonly Input[] inputs;

    private UncertainWorlds(AssessmentStudy study)
    {
        this.study = study;
        tree = study.ToTree();
        inputs =
        [
            new("Fire size", study.Unknowns.FireSize),
            new("Walking speed", study.Unknowns.WalkingSpeed),
            tree.Rate,
            .. tree.Solver.Inputs,
        ];
    }

    /// <summary>If not, the draws only reweight one assessment.</summary>
    private bool ChangesDeaths => IsUncertain(FireSize) || IsUncertain(WalkingSpeed);

    public static RiskBands Draw(AssessmentStudy study, int draws, int? samples, long seed) =>
        new UncertainWorlds(study).Run(draws, samples, seed);

    private bool IsUncertain(int input) => inputs[input].Distribution.IsRandom;

    private RiskBands Run(int draws, int? samples, long seed)
    {
        int[] uncertain = [.. Enumerable.Range(0, inputs.Length).Where(IsUncertain)];
        if (uncertain.Length == 0)
        {
            throw new InvalidInputException(
                "Nothing in this study is uncertain. "
                    + "Give a distribution for the fire rate, a probability, or one of the Unknowns."
            );
        }

        Require.Between(draws, Math.Max(uncertain.Length + 10, 20), 100_000, "The number of draws");
        using var monitor = new WorkMonitor("Drawing the unknowns", null, default);
        Assessment nominal = study.Assess(
            samples ?? (ChangesDeaths ? FewSamples : AssessmentStudy.UsualSamples),
            seed
        );

        RandomStream stream = RandomStream.FromSeed(seed).Branch(-1);
        double[] DrawsOf(Input input, int index) =>
            Array.ConvertAll(stream.Branch(index).Strata(draws), input.Distribution.Quantile);
        double[][] valuesByInput = [.. inputs.Select(DrawsOf)];
        World[] worlds = monitor.Map(draws, null, draw =>
            Assess(nominal, [.. valuesByInput.Select(values => values[draw])])
        );

        var regression = RankRegression.Of(
            [.. uncertain.Select(input => valuesByInput[input])],
            [.. worlds.Select(world => world.RiskIndex)]
        );
        IEnumerable<Influence> ranking = uncertain
            .Zip(regression.Coefficients, (input, coefficient) =>
                new Influence(inputs[input].Name, coefficient)
            )
            .OrderByDescending(influence => Math.Abs(influence.Coefficient.Value));

        List<Warning> warnings = [.. nominal.CodedWarnings.Union(worlds.SelectMany(world => world.Warnings))];
        if (regression.Explained < WellExplained)
        {
            warnings.Add(
                new(
                    WarningCode.RankingRough,
                    $"The ranking explains only {Wording.Percent(regression.Explained, 2)} of the "
                        + "variance of the ranks, so take it as a rough guide."
                )
            );
        }

        return new(nominal, worlds, ranking, warnings);
    }

    private World Assess(Assessment nominal, double[] values)
    {
        SampledRisk consequences = ChangesDeaths ? Consequences(nominal, values) : nominal.SampledRisk;
        double[] probabilities = new double[tree.Leaves.Count];
        tree.Solver.Solve(values.AsSpan(Rate + 1), tree.Solver.NewRoom(), probabilities);

        Scenario Reweighted(Scenario scenario, double probability) =>
            scenario with
            {
                Frequency = probability * values[Rate] * tree.Exposure,
            };
        var risk = new Risk(consequences.Risk.Scenarios.Zip(probabilities, Reweighted));
        return new(risk.RiskIndex, risk.Curve, risk.Judge(study.Acceptance).Zone, consequences.ModelWarnings);
    }

    /// <summary>On one thread, since the draws already run side by side.</summary>
    private SampledRisk Consequences(Assessment nominal, double[] values)
    {
        var known = new Unknowns { FireSize = values[FireSize], WalkingSpeed = values[WalkingSpeed] };
        var sampling = new IncidentSampling(nominal.Samples, nominal.Seed);
        using var monitor = new WorkMonitor("Assessing", null, default);
        return AssessmentPipeline.Run(study with { Unknowns = known }, sampling, monitor, threads: 1).Risk;
    }
}
