namespace RailRisk;

/// <summary>
/// What is not known about the fire and the people, as factors that hold for every fire alike. An assessment
/// uses their means.
/// </summary>
public sealed record Unknowns
{
    /// <summary>Multiplies every heat release.</summary>
    public Distribution FireSize
    {
        get;
        init => field = PhysicalRanges.Require(value, PhysicalRange.Positive, "The fire size factor");
    } = 1;

    /// <summary>Multiplies everyone's own walking speed.</summary>
    public Distribution WalkingSpeed
    {
        get;
        init => field = PhysicalRanges.Require(value, PhysicalRange.Positive, "The walking speed factor");
    } = 1;
}
