namespace RailRisk;

/// <summary>One kind of fire that the structure may meet.</summary>
/// <param name="Name">A name for tables.</param>
/// <param name="Frequency">How often it happens in the structure, per year.</param>
/// <param name="Study">
/// The structure in that fire: a <see cref="LiningStudy"/>, or any model of a margin.
/// </param>
/// <param name="Share">Its claim on the yearly target, in proportion to the other scenarios' claims.</param>
public sealed record FireScenario(string Name, double Frequency, IStudy Study, double Share = 1);

/// <summary>The outcome for one kind of fire.</summary>
/// <param name="Scenario">The scenario.</param>
/// <param name="GivenFire">The failure probability if it happens.</param>
/// <param name="Target">The probability that its share of the yearly target allows, as a fraction.</param>
public sealed record ScenarioCheck(FireScenario Scenario, ReliabilityResult GivenFire, double Target)
{
    /// <summary>The failures a year from this scenario.</summary>
    public Estimate Yearly => GivenFire.FailureProbability.Scaled(Scenario.Frequency);
}

/// <summary>
/// Spehl's check of a structure: the sum over fire scenarios of frequency times failure probability, against
/// a yearly target.
/// </summary>
public sealed class StructuralCheck : IHasWarnings
{
    private const int Samples = 50_000;

    /// <summary>
    /// Checks a structure by importance sampling, or by subset simulation where that does not converge.
    /// </summary>
    /// <param name="scenarios">The fires, each counted once.</param>
    /// <param name="target">The failure probability allowed a year.</param>
    /// <param name="seed">Picks the random numbers.</param>
    public StructuralCheck(
        IEnumerable<FireScenario> scenarios,
        double target = Eurocode.YearlyTarget,
        long seed = SimulationOptions.DefaultSeed
    )
    {
        Target = target;
        Seed = seed;
        Scenarios = CheckEach([.. scenarios]);
    }

    /// <summary>Each scenario's outcome.</summary>
    public IReadOnlyList<ScenarioCheck> Scenarios { get; }

    /// <summary>
    /// The failure probability a year, over all scenarios. They share random numbers, so their errors are
    /// added and not taken as independent.
    /// </summary>
    public Estimate Yearly =>
        new(
            Scenarios.Sum(check => check.Yearly.Value),
            Scenarios.Sum(check => check.Yearly.StandardError),
            Scenarios.Sum(check => check.Yearly.Lower),
            Scenarios.Sum(check => check.Yearly.Upper)
        );

    /// <summary>The warnings of every scenario, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings =>
        Scenarios
            .SelectMany(check =>
                check.GivenFire.CodedWarnings.Select(warning => warning.About(check.Scenario.Name))
            )
            .Freeze();

    /// <summary>The failure probability allowed a year.</summary>
    public double Target { get; }

    /// <summary>The seed of the sampling.</summary>
    public long Seed { get; }

    /// <summary>
    /// Whether the target is met; null if it lies within the interval of <see cref="Yearly"/>.
    /// </summary>
    public bool? IsMet
    {
        get
        {
            if (Yearly.Upper <= Target)
            {
                return true;
            }

            return Yearly.Lower > Target ? false : null;
        }
    }

    /// <summary>The verdict in words.</summary>
    public override string ToString()
    {
        string outcome = IsMet switch
        {
            true => "meets",
            false => "does not meet",
            null => "is too close to call against",
        };
        return $"The structure fails with probability {Yearly} a year, "
            + $"which {outcome} the target of {Wording.Rounded(Target)}.";
    }

    private FrozenList<ScenarioCheck> CheckEach(FireScenario[] scenarios)
    {
        Require.Between(scenarios.Length, 1, 1000, "The number of fire scenarios");
        double allShares = scenarios.Sum(scenario =>
            Require.Positive(scenario.Share, $"The share of {scenario.Name}")
        );
        using var monitor = new WorkMonitor("Checking each fire", null, default);
        return monitor.Each(scenarios, scenario =>
        {
            double frequency = Require.Positive(scenario.Frequency, $"The frequency of {scenario.Name}");
            double allowed = Eurocode.TargetGivenFire(frequency, scenario.Share / allShares, Target);
            return new ScenarioCheck(scenario, FailureGivenFire(scenario.Study.ToModel()), allowed);
        });
    }

    private ReliabilityResult FailureGivenFire(Model model)
    {
        bool hasSlopes = !model.Inputs.Any(input =>
            input.Distribution is { IsDiscrete: true, IsRandom: true }
        );
        if (hasSlopes && model.UncheckedForm() is { Converged: true } form)
        {
            ReliabilityResult sampled = RareEventSampling.ByImportance(form, Samples, Seed);
            if (sampled.Converged)
            {
                return sampled;
            }
        }

        return model.SubsetSimulation(Samples, Seed);
    }
}
