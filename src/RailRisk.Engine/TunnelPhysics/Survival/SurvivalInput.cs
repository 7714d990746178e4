namespace RailRisk;

/// <summary>
/// One input of the survival study: its property, its name for people and its physical range.
/// </summary>
internal sealed record SurvivalInput(
    string Property,
    string Name,
    string Unit,
    PhysicalRange Range,
    Func<SurvivalStudy, Distribution?> Get,
    Func<SurvivalStudy, Distribution, SurvivalStudy> Set
)
{
    public static readonly SurvivalInput WalkingSpeed = new(
        nameof(SurvivalStudy.WalkingSpeed),
        "Walking speed",
        "m/s",
        PhysicalRange.NotNegative,
        s => s.WalkingSpeed,
        (s, d) => s with { WalkingSpeed = d }
    );

    public static readonly SurvivalInput RescueArrival = new(
        nameof(SurvivalStudy.RescueArrival),
        "Rescue arrival",
        "s",
        PhysicalRange.Duration,
        s => s.RescueArrival,
        (s, d) => s with { RescueArrival = d }
    );

    public static readonly SurvivalInput FlashoverTime = new(
        nameof(SurvivalStudy.FlashoverTime),
        "Flashover time",
        "s",
        PhysicalRange.Duration,
        s => s.FlashoverTime,
        (s, d) => s with { FlashoverTime = d }
    );

    public static readonly SurvivalInput DetectionTime = new(
        nameof(SurvivalStudy.DetectionTime),
        "Detection time",
        "s",
        PhysicalRange.Duration,
        s => s.DetectionTime,
        (s, d) => s with { DetectionTime = d }
    );

    public static readonly SurvivalInput SmokeSpeed = new(
        nameof(SurvivalStudy.SmokeSpeed),
        "Smoke speed",
        "m/s",
        PhysicalRange.Positive,
        s => s.SmokeSpeed,
        (s, d) => s with { SmokeSpeed = d }
    );

    public static readonly SurvivalInput RescuerSpeed = new(
        nameof(SurvivalStudy.RescuerSpeed),
        "Rescuer speed",
        "m/s",
        PhysicalRange.Positive,
        s => s.RescuerSpeed,
        (s, d) => s with { RescuerSpeed = d }
    );

    public static readonly SurvivalInput AssistedSpeed = new(
        nameof(SurvivalStudy.AssistedSpeed),
        "Assisted speed",
        "m/s",
        PhysicalRange.Positive,
        s => s.AssistedSpeed,
        (s, d) => s with { AssistedSpeed = d }
    );

    public static readonly SurvivalInput EscapeDistance = new(
        nameof(SurvivalStudy.EscapeDistance),
        "Escape distance",
        "m",
        PhysicalRange.NotNegative,
        s => s.EscapeDistance,
        (s, d) => s with { EscapeDistance = d }
    );

    public static readonly SurvivalInput TunnelLength = new(
        nameof(SurvivalStudy.TunnelLength),
        "Tunnel length",
        "m",
        PhysicalRange.NotNegative,
        s => s.TunnelLength,
        (s, d) => s with { TunnelLength = d }
    );

    public static readonly SurvivalInput StopPosition = new(
        nameof(SurvivalStudy.StopPosition),
        "Stop position",
        "",
        PhysicalRange.Fraction,
        s => s.StopPosition,
        (s, d) => s with { StopPosition = d }
    );

    /// <summary>
    /// In the order of the model's columns. It fixes which random numbers each input gets, so it must not
    /// change.
    /// </summary>
    public static readonly IReadOnlyList<SurvivalInput> All =
    [
        WalkingSpeed,
        RescueArrival,
        FlashoverTime,
        DetectionTime,
        SmokeSpeed,
        RescuerSpeed,
        AssistedSpeed,
        EscapeDistance,
        TunnelLength,
        StopPosition,
    ];

    public Input Of(SurvivalStudy study) =>
        new(Name, Get(study)!, Unit) { Range = Range, Property = Property };
}
