namespace RailRisk;

/// <summary>The mortality of one case of a study.</summary>
/// <param name="RandomInputs">Which inputs vary: "All", "None", or the name of one.</param>
/// <param name="Mortality">The probability that a passenger dies, as a fraction.</param>
public sealed record SurvivalCase(string RandomInputs, Estimate Mortality);

/// <summary>
/// A study's mortality with all inputs random, with each random alone, and with none. The others sit at their
/// stated means.
/// </summary>
public sealed record SurvivalCases : IHasWarnings
{
    internal const string All = "All";
    internal const string None = "None";

    private SurvivalCases(
        SurvivalStudy study,
        SimulationOptions options,
        IEnumerable<SurvivalCase> rows,
        IEnumerable<Warning> warnings
    )
    {
        Study = study;
        Options = options;
        Rows = rows.Freeze();
        CodedWarnings = warnings.Freeze();
    }

    /// <summary>The study with all its inputs random.</summary>
    public SurvivalStudy Study { get; }

    /// <summary>The seed, samples and method of each case.</summary>
    public SimulationOptions Options { get; }

    /// <summary>The cases: all random, each alone, none.</summary>
    public IReadOnlyList<SurvivalCase> Rows { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    internal static SurvivalCases Simulate(
        SurvivalStudy study,
        SimulationOptions options,
        WorkMonitor monitor
    )
    {
        Model model = study.ToModel();
        IEnumerable<Input> random = model.Inputs.Where(input => input.Distribution.IsRandom);
        (string Name, Model Model)[] cases =
        [
            (All, model),
            .. random.Select(input => (input.Name, model.OnlyRandom(input))),
            (None, model.OnlyRandom()),
        ];
        FrozenList<SimulationRun> runs = monitor.Each(cases, (one, advance) =>
            SimulationRun.Execute(one.Model, options, advance)
        );

        SurvivalCase[] rows =
        [
            .. cases.Zip(runs, (one, run) => new SurvivalCase(one.Name, run.FailureProbability)),
        ];
        IEnumerable<Warning> imprecise = rows.Where((_, index) => runs[index].MissedTarget)
            .Select(row => new Warning(
                WarningCode.PrecisionNotReached,
                $"Case '{row.RandomInputs}' did not reach the target precision."
            ));
        return new(study, options, rows, model.Warnings().Concat(imprecise));
    }
}
