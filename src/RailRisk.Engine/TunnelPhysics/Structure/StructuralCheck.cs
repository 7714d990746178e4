namespace RailRisk;

/// <summary>One kind of fire that the structure may meet.</summary>
/// <param name="Name">A name for tables.</param>
/// <param name="Frequency">How often it happens in the structure, per year.</param>
/// <param name="Study">The structure in that fire: a <see cref="LiningStudy"/>, or any model of a margin.</param>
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

/// <summary>Spehl's check of a structure: the sum over fire scenarios of frequency times failure probability, against a yearly target.</summary>
public sealed class StructuralCheck
{
    /// <summary>Checks a structure by importance sampling, or by subset simulation where that does not converge.</summary>
    /// <param name="scenarios">The fires, each counted once.</param>
    /// <param name="target">The failure probability allowed a year.</param>
    /// <param name="seed">Picks the random numbers.</param>
    public StructuralCheck(
        IEnumerable<FireScenario> scenarios,
        double target = Eurocode.YearlyTarget,
        long seed = SimulationOptions.DefaultSeed
    )
    {
        const int Samples = 50_000;
        FireScenario[] all = [.. scenarios];
        Require.Between(all.Length, 1, 1000, "The number of fire scenarios");
        double shares = all.Sum(scenario =>
            Require.Positive(scenario.Share, $"The share of {scenario.Name}")
        );
        Target = target;
        Seed = seed;
        using var monitor = new WorkMonitor("Checking each fire", null, default);
        Scenarios = monitor.Each(all, (scenario, advance) =>
        {
            advance(0);
            double allowed = Eurocode.TargetGivenFire(
                Require.Positive(scenario.Frequency, $"The frequency of {scenario.Name}"),
                scenario.Share / shares,
                target
            );
            Model model = scenario.Study.ToModel();
            FormResult? form = model.Inputs.Any(input =>
                input.Distribution is { IsDiscrete: true, IsRandom: true }
            )
                ? null
                : model.Form();
            return new ScenarioCheck(
                scenario,
                form is { Converged: true }
                && ImportanceSampler.Run(form, Samples, seed) is { Converged: true } sampled
                    ? sampled
                    : model.SubsetSimulation(Samples, seed),
                allowed
            );
        });

        // The scenarios share random numbers, so their errors are added and not taken as independent.
        double Sum(Func<Estimate, double> part) => Scenarios.Sum(check => part(check.Yearly));
        Yearly = new(
            Sum(one => one.Value),
            Sum(one => one.StandardError),
            Sum(one => one.Lower),
            Sum(one => one.Upper)
        );
    }

    /// <summary>Each scenario's outcome.</summary>
    public IReadOnlyList<ScenarioCheck> Scenarios { get; }

    /// <summary>The failure probability a year, over all scenarios.</summary>
    public Estimate Yearly { get; }

    /// <summary>The failure probability allowed a year.</summary>
    public double Target { get; }

    /// <summary>The seed of the sampling.</summary>
    public long Seed { get; }

    /// <summary>Whether the target is met; null if it lies within the interval of <see cref="Yearly"/>.</summary>
    public bool? IsMet =>
        Yearly.Upper <= Target ? true
        : Yearly.Lower > Target ? false
        : null;

    /// <summary>The verdict in words.</summary>
    public override string ToString() =>
        $"The structure fails with probability {Yearly} a year, which {IsMet switch { true => "meets", false => "does not meet", null => "is too close to call against" }} the target of {Wording.Rounded(Target)}.";
}
