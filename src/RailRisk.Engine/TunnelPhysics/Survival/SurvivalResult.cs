namespace RailRisk;

/// <summary>What a simulation of the survival study found.</summary>
public sealed record SurvivalResult : IHasWarnings
{
    internal SurvivalResult(SurvivalStudy study, SimulationResult simulation, Estimate meetRescuers)
    {
        Study = study;
        Simulation = simulation;
        MeetRescuers = meetRescuers;
    }

    /// <summary>The study that was simulated.</summary>
    public SurvivalStudy Study { get; }

    /// <summary>The run itself: seed, samples, replications, convergence and warnings.</summary>
    public SimulationResult Simulation { get; }

    /// <summary>The probability that a passenger dies, as a fraction.</summary>
    public Estimate Mortality => Simulation.FailureProbability;

    /// <summary>
    /// The share of passengers still in the tunnel when the rescuers reach it, smoke aside, as a fraction.
    /// </summary>
    public Estimate MeetRescuers { get; }

    /// <summary>
    /// RT, in s from ignition: when the passenger is out or met by the rescuers.
    /// Under smoke-overtakes, when they pass the place where their lead over the smoke is least.
    /// </summary>
    public SampledQuantity RequiredTime => Simulation.Outputs[SurvivalFunction.RequiredTime];

    /// <summary>
    /// AT, in s from ignition: when smoke reaches the portal. Under smoke-overtakes, when it reaches the
    /// place of least lead.
    /// </summary>
    public SampledQuantity AvailableTime => Simulation.Outputs[SurvivalFunction.AvailableTime];

    /// <summary>AT - RT, in s. The passenger dies when it is below zero.</summary>
    public SampledQuantity Margin => Simulation.Margin;

    /// <summary>The simulation's warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings => Simulation.CodedWarnings;

    /// <summary>The mortality and its interval.</summary>
    public override string ToString() =>
        string.Join(' ', [$"Mortality {Mortality.ToPercent()}.", .. Simulation.Warnings]);
}
