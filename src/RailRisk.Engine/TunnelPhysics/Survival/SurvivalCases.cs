namespace RailRisk;

/// <summary>The mortality of one case of a study.</summary>
/// <param name="RandomInputs">Which inputs vary: "All", "None", or the name of one.</param>
/// <param name="Mortality">The probability that a passenger dies, as a fraction.</param>
public sealed record SurvivalCase(string RandomInputs, Estimate Mortality);

/// <summary>A study's mortality with all inputs random, with each random alone, and with none. The others sit at their stated means.</summary>
public sealed record SurvivalCases
{
    internal const string All = "All";
    internal const string None = "None";

    internal SurvivalCases(SurvivalStudy study, SimulationOptions options, WorkMonitor monitor)
    {
        Study = study;
        Options = options;
        Model model = study.ToModel();
        (string Name, Model Model)[] cases =
        [
            (All, model),
            .. model
                .Inputs.Where(input => input.Distribution.IsRandom)
                .Select(input => (input.Name, model.OnlyRandom(input))),
            (None, model.OnlyRandom()),
        ];
        var runs = monitor.Each(cases, (one, advance) => SimulationRun.Execute(one.Model, options, advance));
        Rows = cases.Zip(runs, (one, run) => new SurvivalCase(one.Name, run.FailureProbability)).Freeze();
        Warnings = model
            .Warnings()
            .Concat(
                Rows.Where((_, index) => options.HasTarget && !runs[index].MeetsTarget)
                    .Select(row => $"Case '{row.RandomInputs}' did not reach the target precision.")
            )
            .Freeze();
    }

    /// <summary>The study with all its inputs random.</summary>
    public SurvivalStudy Study { get; }

    /// <summary>The seed, samples and method of each case.</summary>
    public SimulationOptions Options { get; }

    /// <summary>The cases: all random, each alone, none.</summary>
    public IReadOnlyList<SurvivalCase> Rows { get; }

    /// <summary>Reasons to take care with this result; empty if there are none.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
