namespace RailRisk;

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

    public static RiskBands Draw(
        AssessmentStudy study,
        int draws,
        int? samples,
        long seed,
        Runner? runner = null
    ) => new UncertainWorlds(study).Run(draws, samples, seed, runner);

    /// <summary>One draw alone, just as it is among the others.</summary>
    public static Outcome DrawOne(AssessmentStudy study, Job job)
    {
        var worlds = new UncertainWorlds(study);
        double[] values = [.. worlds.ValuesByInput(job.Draws, job.Seed).Select(ofInput => ofInput[job.Draw])];
        return worlds.Assess(worlds.Consequences(values, new(job.Samples, job.Seed), threads: null), values);
    }

    private double[][] ValuesByInput(int draws, long seed)
    {
        RandomStream stream = RandomStream.FromSeed(seed).Branch(-1);
        return
        [
            .. inputs.Select(
                (input, index) =>
                    Array.ConvertAll(stream.Branch(index).Strata(draws), input.Distribution.Quantile)
            ),
        ];
    }

    private bool IsUncertain(int input) => inputs[input].Distribution.IsRandom;

    private RiskBands Run(int draws, int? samples, long seed, Runner? runner)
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

        double[][] valuesByInput = ValuesByInput(draws, seed);
        Outcome Here(int draw)
        {
            // On one thread, since the draws already run side by side.
            double[] values = [.. valuesByInput.Select(ofInput => ofInput[draw])];
            return Assess(
                ChangesDeaths
                    ? Consequences(values, new(nominal.Samples, seed), threads: 1)
                    : nominal.SampledRisk,
                values
            );
        }

        Job JobOf(int draw) => new([], nominal.Samples, seed) { Draws = draws, Draw = draw };
        Outcome[] worlds =
            runner is not null && ChangesDeaths
                ? runner.Run(study, [.. Enumerable.Range(0, draws).Select(JobOf)], "Drawing the unknowns")
                : monitor.Map(draws, null, Here);

        var regression = RankRegression.Of(
            [.. uncertain.Select(input => valuesByInput[input])],
            [.. worlds.Select(world => world.RiskIndex.Value)]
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

    private Outcome Assess(SampledRisk consequences, double[] values)
    {
        double[] probabilities = new double[tree.Leaves.Count];
        tree.Solver.Solve(values.AsSpan(Rate + 1), tree.Solver.NewRoom(), probabilities);

        Scenario Reweighted(Scenario scenario, double probability) =>
            scenario with
            {
                Frequency = probability * values[Rate] * tree.Exposure,
            };
        var risk = new Risk(consequences.Risk.Scenarios.Zip(probabilities, Reweighted));
        return Outcome.Of(risk, study.Acceptance, consequences, consequences.ModelWarnings);
    }

    private SampledRisk Consequences(double[] values, IncidentSampling sampling, int? threads)
    {
        var known = new Unknowns { FireSize = values[FireSize], WalkingSpeed = values[WalkingSpeed] };
        using var monitor = new WorkMonitor("Assessing", null, default);
        return AssessmentPipeline
            .Run(study with { Unknowns = known }, sampling, monitor, threads: threads)
            .Risk;
    }
}
