namespace RailRisk;

/// <summary>A set of assumptions for all that a study leaves unsaid.</summary>
public enum Assumptions
{
    /// <summary>Those of Yoo and Yoon, which leave out much that is known to matter.</summary>
    Papers,

    /// <summary>All that the evidence supports.</summary>
    BestEstimate,
}

/// <summary>One thing in which the two sets differ.</summary>
/// <param name="Keys">Those of a study file that settle it.</param>
/// <param name="Effect">What the papers leave out by it, in words; null if another part says so.</param>
/// <param name="Value">What a study has.</param>
/// <param name="Apply">Gives a study the value of the best estimate, or else that of the papers.</param>
internal sealed record AssumptionPart(
    string[] Keys,
    string? Effect,
    Func<AssessmentStudy, object?> Value,
    Func<AssessmentStudy, bool, AssessmentStudy> Apply
)
{
    public static readonly AssumptionPart Layers = new(
        ["numerics.smoke_model"],
        "layers of smoke",
        study => study.SmokeModel,
        (study, best) => study with { SmokeModel = best ? SmokeModel.Layered : null }
    );

    public static readonly AssumptionPart Slowing = OfPeople(
        "smoke_slowing",
        "smoke slowing people",
        people => people.Slowing,
        (people, best) => people with { Slowing = best ? SmokeSlowing.Fridolf : SmokeSlowing.None }
    );

    public static readonly AssumptionPart DoorFlow = OfPeople(
        "door_flow_per_m_s",
        "the slow climb down from a train",
        people => people.DoorFlow,
        (people, best) => people with { DoorFlow = best ? 0.2 / 1.4 : null }
    );

    public static readonly AssumptionPart Radiation = OfFuel(
        "flame_radiation_fraction",
        "the heat of the flames",
        fuel => fuel.FlameRadiationFraction,
        (fuel, best) => fuel with { FlameRadiationFraction = best ? Flames.LikelyFraction : 0 }
    );

    public static readonly AssumptionPart NearFlames = OfPeople(
        "feels_flames",
        null,
        people => people.FeelsFlames,
        (people, best) => people with { FeelsFlames = best }
    );

    public static readonly AssumptionPart Heat = OfFuel(
        "heat_of_combustion_mj_kg",
        "the thicker smoke of an ordinary fuel",
        fuel => fuel.HeatOfCombustion,
        (fuel, best) => fuel with { HeatOfCombustion = best ? 20 : new Fuel().HeatOfCombustion }
    );

    public static readonly AssumptionPart CarbonDioxide = OfFuel(
        "co2_yield",
        null,
        fuel => fuel.CarbonDioxideYield,
        (fuel, best) => fuel with { CarbonDioxideYield = best ? 1.6 : new Fuel().CarbonDioxideYield }
    );

    public static readonly AssumptionPart[] All =
    [
        Slowing,
        Heat,
        CarbonDioxide,
        DoorFlow,
        Radiation,
        NearFlames,
        OfPeople(
            "reduced_mobility_fraction",
            "people with reduced mobility",
            people => people.ReducedMobility,
            (people, best) => people with { ReducedMobility = best ? 0.05 : 0 }
        ),
        OfPeople(
            "missed_exit_probability",
            "missed exits",
            people => people.MissedExit,
            (people, best) => people with { MissedExit = best ? 0.2 : 0 }
        ),
        new(
            ["fires.runs_on", "fires.stops_in_tunnel_probability"],
            "the fire's growth before the stop",
            study => (study.Events.RunsOn, study.Events.StopsInTunnel),
            RunningOn
        ),
        new(
            ["traffic.counts_other_trains"],
            "other trains",
            study => study.Traffic.IsCounted,
            (study, best) => study with { Traffic = study.Traffic with { IsCounted = best } }
        ),
        Layers,
        OfPeople(
            "car_leak_time_s",
            "the shelter of the cars",
            people => people.CarLeakTime,
            (people, best) => people with { CarLeakTime = best ? 600 : 0 }
        ),
        OfPeople(
            "chooses_exit",
            "the choice of a nearer exit",
            people => people.ChoosesExit,
            (people, best) => people with { ChoosesExit = best }
        ),
        OfDose(
            "dose_form",
            dose => dose.Form,
            (dose, best) => dose with { Form = best ? DoseForm.Purser : DoseForm.Yoo }
        ),
        OfDose(
            "dose_limit",
            dose => dose.Limit,
            (dose, best) => dose with { Limit = best ? Dose.Probit : new DoseCriterion().Limit }
        ),
    ];

    /// <summary>In words.</summary>
    public static string[] EffectsLeftOut(AssessmentStudy study) =>
        [.. All.Where(part => part.IsLeftOut(study)).Select(part => part.Effect).OfType<string>()];

    /// <summary>Whether a study has the value of a set.</summary>
    public bool IsAs(Assumptions set, AssessmentStudy study) =>
        Equals(Value(study), Value(Apply(study, set == Assumptions.BestEstimate)));

    /// <summary>
    /// Whether a study still lacks the effect. A stop probability of its own leaves the growth out as much as
    /// the usual one.
    /// </summary>
    private bool IsLeftOut(AssessmentStudy study)
    {
        bool isOfSmoke = this == Layers || this == Heat;
        if (isOfSmoke && study.Smoke.Count > 0)
        {
            return false;
        }

        return this == Layers
            ? study.ChosenModel() != SmokeModel.Layered
            : IsAs(Assumptions.Papers, WithUsualStop(study));
    }

    private static AssessmentStudy WithUsualStop(AssessmentStudy study) =>
        study with
        {
            Events = study.Events with { StopsInTunnel = FireEvents.UsualStop },
        };

    private static AssessmentStudy RunningOn(AssessmentStudy study, bool best) =>
        WithUsualStop(study with { Events = study.Events with { RunsOn = best } });

    private static AssumptionPart OfPeople(
        string key,
        string? effect,
        Func<Evacuation, object?> value,
        Func<Evacuation, bool, Evacuation> apply
    ) =>
        new(
            [$"evacuation.{key}"],
            effect,
            study => value(study.Evacuation),
            (study, best) => study with { Evacuation = apply(study.Evacuation, best) }
        );

    private static AssumptionPart OfFuel(
        string key,
        string? effect,
        Func<Fuel, object?> value,
        Func<Fuel, bool, Fuel> apply
    ) =>
        new(
            [$"fuel.{key}"],
            effect,
            study => value(study.Fuel),
            (study, best) => study with { Fuel = apply(study.Fuel, best) }
        );

    /// <summary>A smoke front stays one.</summary>
    private static AssumptionPart OfDose(
        string key,
        Func<DoseCriterion, object> value,
        Func<DoseCriterion, bool, DoseCriterion> apply
    ) =>
        new(
            [$"fatality.{key}"],
            null,
            study => study.Fatality is DoseCriterion dose ? value(dose) : null,
            (study, best) =>
                study.Fatality is DoseCriterion dose ? study with { Fatality = apply(dose, best) } : study
        );
}

/// <summary>
/// The parts that a study's file states, and that no set may change. They are no part of its value, so any
/// two are equal.
/// </summary>
internal sealed class StatedParts(IEnumerable<AssumptionPart> parts)
{
    public static readonly StatedParts None = new([]);

    private readonly HashSet<AssumptionPart> parts = [.. parts];

    public bool Has(AssumptionPart part) => parts.Contains(part);

    public override bool Equals(object? obj) => obj is StatedParts;

    public override int GetHashCode() => 0;
}
